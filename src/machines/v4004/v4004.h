/* V4004, a 16-bit machine with four registers and a terminal.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

extern const B32Machine b32_machine_v4004;
