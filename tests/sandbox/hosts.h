// Each makes the kernel refuse this process what another host would. False if that cannot be done.
#pragma once

#include <stdbool.h>

bool refuse_uid_map(void);
bool refuse_new_proc(void);
bool refuse_calls_after_linux_4_18(void); // and a new /proc
