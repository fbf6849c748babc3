/* The three commands. Each prints its own errors.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "cli/input.h"

B32Exit b32_command_asm (const B32Arguments *arguments, const B32Input *input);
B32Exit b32_command_dis (const B32Arguments *arguments, const B32Input *input);
B32Exit b32_command_run (const B32Arguments *arguments, const B32Input *input);
