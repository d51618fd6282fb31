// How far a search for a proof has come.
#pragma once

enum proving {
    PROVING_OPEN,
    PROVING_PROVED,
    PROVING_SATURATED, // the rules are complete, so the target is no equational consequence
    PROVING_EXHAUSTED  // a limit was met, which says nothing about the target
};
