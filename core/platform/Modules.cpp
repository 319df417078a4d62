#include "core/platform/Modules.h"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>

#include <vector>

#ifdef __linux__
#include <sys/auxv.h>
#endif

namespace schedex {

std::filesystem::path programPath()
{
#ifdef __linux__
    // Boost asks /proc, which a bare root lacks.
    if (!std::filesystem::exists("/proc/self/exe"))
        return std::filesystem::canonical(reinterpret_cast<const char*>(getauxval(AT_EXECFN)));
#endif
    return std::filesystem::canonical(boost::dll::program_location());
}

void* moduleFunction(const std::filesystem::path& module, const char* name)
{
    namespace load_mode = boost::dll::load_mode;
    // Unloading it before the program has ended would take away code that destructors still need.
    static auto& loaded = *new std::vector<boost::dll::shared_library>;
    loaded.emplace_back(module, load_mode::rtld_lazy | load_mode::rtld_global);
    return reinterpret_cast<void*>(&loaded.back().get<void()>(name));
}

} // namespace schedex
