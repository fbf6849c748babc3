/* The program that a command works on, and the messages that point into its text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "cli/options.h"
#include "core/load.h"

typedef struct
{
  char *name; /* For messages. */
  B32Loaded *loaded;
  B32Program *program;
} B32Input;

/* Reads and assembles the file, and prints every problem. */
B32Exit b32_input_open (B32Input *self, const B32Arguments *arguments);
void b32_input_clear (B32Input *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (B32Input, b32_input_clear)

/* Prints "file:line: kind: message" and the line, or without them if @line is NULL. */
void b32_input_report (const B32Input *self, const B32Line *line, const char *kind,
                       const char *message);

/* Writes a file atomically, but never over the input, and prints why if it cannot. */
B32Exit b32_write_output (const B32Arguments *arguments, const char *path, GBytes *bytes);

/* Prints "b32: error: message" and returns @status. */
B32Exit b32_fail (B32Exit status, const char *message);
