/* Turns a V4004 executable back into source.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/program.h"

void v4004_disassembler_write (B32Program *program, GString *source);
