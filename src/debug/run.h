/* Runs a program to its end on the calling thread, with no history and no display. It touches no
 * stream and no signal: input, output and waiting go through a host.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/step.h"

#define B32_NO_LIMIT G_MAXUINT64

/* The input counts as ended once more than this is waiting unconsumed, which bounds the memory. */
#define B32_MAX_PENDING_INPUT ((gsize) 16 * 1024 * 1024)

typedef struct
{
  guint64 seed;
  guint64 max_steps; /* Each of the three may be B32_NO_LIMIT. */
  guint64 max_cycles;
  guint64 max_output; /* In bytes, of output that is collected. */
  double speed;       /* Steps a second. With 0 there is no delay, not even for a sleep. */
} B32RunOptions;

/* Any of the functions may be NULL. */
typedef struct
{
  /* Waits for input, and returns how many bytes it put in @buffer: 0 at the end, or -1 if it was
   * interrupted. Without it, the input is what b32_run_add_input() has given. */
  gssize (*read) (gpointer data, guint8 *buffer, gsize size);

  /* Takes a terminal's output. Without it, the output is collected. */
  void (*write) (gpointer data, const guint8 *bytes, gsize length);

  /* Called before each batch of steps, so every few milliseconds. Waits until @deadline, a time of
   * g_get_monotonic_time() that may have passed, and returns FALSE to interrupt the run. */
  gboolean (*wait) (gpointer data, gint64 deadline);

  /* Called after each step, with the instruction as source. This slows the run greatly. */
  void (*trace) (gpointer data, const B32Step *step, const char *instruction,
                 const B32State *state);

  gpointer data;
} B32RunHost;

typedef enum
{
  B32_RUN_HALTED,
  B32_RUN_FAULTED,
  B32_RUN_STEP_LIMIT,
  B32_RUN_CYCLE_LIMIT,
  B32_RUN_OUTPUT_LIMIT,
  B32_RUN_INTERRUPTED,
} B32RunOutcome;

typedef struct _B32Run B32Run;

/* Takes a reference to @program, which must have no errors. */
B32Run *b32_run_new (B32Program *program, const B32RunOptions *options);
void b32_run_free (B32Run *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Run, b32_run_free)

/* Input that comes before anything that the host reads. */
void b32_run_add_input (B32Run *self, const guint8 *bytes, gsize length);

/* Runs until something ends the run. @host may be NULL. After an interruption it may be called
 * again. */
B32RunOutcome b32_run_execute (B32Run *self, const B32RunHost *host);

/* The machine, which may be changed between calls of b32_run_execute(). */
B32State *b32_run_get_state (B32Run *self);

/* What has been collected. It may hold NULs. */
const GString *b32_run_get_output (const B32Run *self);

/* The translated message after B32_RUN_FAULTED; else NULL. */
const char *b32_run_get_fault (const B32Run *self);
