/* Drives a session without a thread, on a clock that the test moves.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/session.h"

typedef struct
{
  B32Program *program;
  B32Session *session;
  B32Snapshot *snapshot; /* Taken after each command and each slice of work. */
  gint64 now;
  gint64 next_work;
} Driver;

#define DRIVER_SEED 7

/* Fails the test if @source has errors. */
B32Program *assemble_for (const char *machine_id, const char *source);

/* Takes @program, and loads it. @limits may be NULL. */
Driver *driver_new (B32Program *program, const B32HistoryLimits *limits);
void driver_free (Driver *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Driver, driver_free)

void driver_send (Driver *self, B32Command command);
void driver_work (Driver *self, guint64 budget);

/* Lets the session work until it has no more to do at the driver's current time. */
void driver_finish (Driver *self);

/* Sends a command and lets the session finish it, as in DO (driver, B32_COMMAND_SEEK, .step =
 * 3). */
#define DO(driver, ...) (driver_send (driver, (B32Command){ __VA_ARGS__ }), driver_finish (driver))

void driver_type (Driver *self, const char *text);

guint32 driver_get_address (const Driver *self, const char *label);
guint driver_get_index (const Driver *self, const char *register_name);
gint64 driver_get_register (const Driver *self, const char *name);

/* Replaces the breakpoints with one. @condition may be NULL. */
void driver_break_at (Driver *self, const char *label, const char *condition);

void driver_assert_at (const Driver *self, guint64 step, B32Status status, B32Reason reason);
void driver_assert_output (const Driver *self, const char *expected);
