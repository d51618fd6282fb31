// Ground joinability, by Martin and Nipkow's test. Rules without an orientation may leave the sides
// of an equation apart, yet join them under each way to rank the variables. Such an equation is
// redundant, and dropping it lets commutative theories saturate.
#pragma once

#include "solver/prove/system.h"

// The sides are terms of the system's bank. False with more than MAX_RANKED variables.
bool system_joins_instances(struct system *system, const uint32_t sides[2]);
