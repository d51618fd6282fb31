// How far a search for a proof has come.
#pragma once

enum proving {
    PROVING_OPEN,
    PROVING_PROVED,
    PROVING_EXHAUSTED // no equation or no room is left, which says nothing about the target
};
