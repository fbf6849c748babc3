/* Reads the numbers that inn asks for.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* Gives B32_STOP_BUDGET once it has set @number and moved the input position past it. Otherwise it
 * gives B32_STOP_INPUT or B32_STOP_FAULT, and has consumed nothing. */
B32Stop reg16_input_read (B32State *state, B32Io *io, guint32 position, gint32 *number);

/* @text in quotes for a message: one line of valid UTF-8, cut short if long. */
char *reg16_quote_text (B32Slice text);
