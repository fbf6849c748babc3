/* The commands that the main thread sends to the runner's thread; runner.h explains each.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/breakpoints.h"

typedef enum
{
  B32_COMMAND_LOAD,
  B32_COMMAND_SET_SPEED,
  B32_COMMAND_SET_BREAKPOINTS,
  B32_COMMAND_SET_COUNTING,
  B32_COMMAND_RUN,
  B32_COMMAND_PAUSE,
  B32_COMMAND_STOP,
  B32_COMMAND_STEP,
  B32_COMMAND_STEP_OVER,
  B32_COMMAND_STEP_OUT,
  B32_COMMAND_RUN_TO,
  B32_COMMAND_STEP_BACK,
  B32_COMMAND_RUN_BACK,
  B32_COMMAND_SEEK,
  B32_COMMAND_FIND_WRITER,
  B32_COMMAND_SET_REGISTER,
  B32_COMMAND_SET_CELL,
  B32_COMMAND_SEND_INPUT,
} B32CommandKind;

/* A command owns what it points to. */
typedef struct
{
  B32CommandKind kind;
  B32Program *program;
  B32Breakpoints *breakpoints;
  GBytes *input;
  guint64 seed;
  guint64 cycle_limit;
  guint64 step;
  double speed;
  gboolean counting;
  guint32 target; /* An address, or a register's index. */
  guint32 n_cells;
  gint64 value;
} B32Command;

static inline void
b32_command_clear (B32Command *self)
{
  g_clear_pointer (&self->program, b32_program_unref);
  g_clear_pointer (&self->breakpoints, b32_breakpoints_free);
  g_clear_pointer (&self->input, g_bytes_unref);
}
