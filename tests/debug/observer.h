/* A real runner, and the last snapshot that it delivered.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/runner.h"

typedef struct
{
  B32Runner *runner;
  B32Program *program; /* The last one loaded. */
  B32Snapshot *snapshot;
} Observer;

Observer *observer_new (void);
void observer_free (Observer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Observer, observer_free)

void observer_load (Observer *self, B32Program *program); /* Takes it. */

/* These run the main loop until every command has had its effect, and then until the status is
 * @status or the step at least @step. */
const B32Snapshot *observer_settle (Observer *self);
const B32Snapshot *observer_await_status (Observer *self, B32Status status);
const B32Snapshot *observer_await_step (Observer *self, guint64 step);
