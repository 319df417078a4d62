#include "core/platform/Console.h"

#include <boost/nowide/iostream.hpp>

namespace schedex {

std::ostream& standardOutput()
{
    return boost::nowide::cout;
}

std::ostream& standardError()
{
    return boost::nowide::cerr;
}

} // namespace schedex
