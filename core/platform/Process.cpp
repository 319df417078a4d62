#include "core/platform/Process.h"

#include <boost/nowide/args.hpp>

namespace schedex {

std::vector<std::string> utf8Arguments(int count, char** arguments)
{
    const boost::nowide::args whileConverted{count, arguments};
    return {arguments + (count > 0 ? 1 : 0), arguments + count};
}

} // namespace schedex
