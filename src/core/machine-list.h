/* The machines that are built in. machines/list.c defines the list.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* Ends with NULL. The first is the default, and wins ties. */
const B32Machine *const *b32_machine_list (void);

/* By id, in any letter case; NULL if there is none. */
const B32Machine *b32_machine_find (const char *id);
