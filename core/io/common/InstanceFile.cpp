#include "core/io/common/InstanceFile.h"

namespace schedex {

std::size_t PinnedSchedule::erasePieces(const std::function<bool(const Piece&)>& isUnwanted)
{
    std::vector<std::string> kept;
    for (std::size_t piece = 0; piece < unknownKeysOfPieces.size(); ++piece) {
        if (!isUnwanted(schedule[piece]))
            kept.push_back(std::move(unknownKeysOfPieces[piece]));
    }
    while (!kept.empty() && kept.back().empty())
        kept.pop_back();
    unknownKeysOfPieces = std::move(kept);
    return std::erase_if(schedule, isUnwanted);
}

} // namespace schedex
