#include "core/model/Errors.h"

namespace schedex {

InputError::InputError(std::string place, std::string cause, std::string remedy)
    : std::runtime_error(cause), m_place(std::move(place)), m_cause(std::move(cause)), m_remedy(std::move(remedy))
{
    compose();
}

void InputError::liesIn(const std::string& outerPlace)
{
    m_place = m_place.empty() ? outerPlace : outerPlace + ": " + m_place;
    compose();
}

void InputError::compose()
{
    m_message = (m_place.empty() ? "" : m_place + ": ") + m_cause + (m_remedy.empty() ? "" : "; " + m_remedy);
}

} // namespace schedex
