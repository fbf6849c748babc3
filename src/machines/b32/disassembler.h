/* Writes source that assembles back to the bytes of an executable.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/program.h"

/* B32Machine.disassemble() */
void b32_disassembler_write (B32Program *program, GString *source);
