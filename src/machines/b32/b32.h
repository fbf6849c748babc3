/* The B32 machine, classic and B32+.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

extern const B32Machine b32_machine_b32;
