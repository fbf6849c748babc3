/* Random programs that loop, call, read, print, fault and overwrite themselves.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

B32Program *random_program_new (const B32Machine *machine, GRand *rand);

/* Something to type, which a program may or may not be able to use. */
const char *random_input (GRand *rand);
