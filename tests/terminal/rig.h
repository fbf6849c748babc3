/* The fixture for tests of a machine with a terminal: a program, its state and its I/O.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

#define PLENTY 1000000

typedef struct
{
  const B32Machine *machine;
  B32Program *program;
  B32State *state;
  B32Io io;
  GString *output;
  B32Traps traps; /* Used once rig_trap_code() or rig_trap_write() has been called. */
} Rig;

/* Takes @program, which must have no errors. */
Rig *rig_new_for_program (B32Program *program);
Rig *rig_new (const B32Machine *machine, const char *source);
void rig_free (Rig *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Rig, rig_free)

B32Stop rig_run (Rig *self, guint64 budget);
gint64 rig_get (const Rig *self, const char *name);
void rig_set (Rig *self, const char *name, gint64 value);

/* @input is all that has arrived since the start, and is borrowed. */
void rig_set_input (Rig *self, const char *input, gboolean has_ended);

void rig_trap_code (Rig *self, guint32 address);
void rig_trap_write (Rig *self, guint32 address);

/* Runs to a fault whose message starts with @message, and checks that the step changed nothing. */
void rig_expect_fault (Rig *self, const char *message);

/* Checks the explanation of each step against a line of @expected, and takes the step. */
void rig_expect_explanations (Rig *self, const char *expected);

/* The stack from the top down, as "value" or "value<call site" with blanks between. */
void rig_expect_stack (const Rig *self, const char *expected);

/* @count times @line, between @before and @after. */
char *rig_repeat (const char *before, const char *line, guint count, const char *after);

/* A file of the source tree; NULL if it is not there. */
char *rig_read_file (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Opens an executable that is written in hex digits, and disassembles it into @source. */
B32Program *rig_open_hex (const B32Machine *machine, const char *hex, GString *source,
                          GError **error);
char *rig_write_hex (const B32Program *program);
