#pragma once

namespace schedex {

/// While it lives, the first Ctrl+C is only noted, so that finished work can still be printed. The second ends the
/// program. There may be one at a time.
class Interruption
{
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    bool happened() const;
};

} // namespace schedex
