/* What the files of the session share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/breakpoints-private.h"
#include "debug/pacer.h"
#include "debug/profiler.h"
#include "debug/search.h"
#include "debug/session.h"

/* How a resumed run ends, unless a breakpoint stops it first. */
typedef enum
{
  B32_RESUME_CONTINUE, /* Runs freely, at the chosen speed. */
  B32_RESUME_STEP,
  B32_RESUME_STEP_OVER, /* Becomes B32_RESUME_STEP_OUT if the step turns out to be a call. */
  B32_RESUME_STEP_OUT,
  B32_RESUME_RUN_TO,
} B32ResumeMode;

struct _B32Session
{
  B32HistoryLimits limits;
  B32Pacer pacer;
  gboolean counting;
  gboolean has_changed;

  /* These are NULL without a program. */
  B32Timeline *timeline;
  B32Breakpoints *breakpoints;
  B32Context *previous; /* The context one step before the current one, for snapshots. */
  B32Profiler *profiler;
  B32Search *search;

  B32Status status;
  B32Reason reason;
  guint32 address;
  char *notice; /* Why input was skipped or dropped. */

  B32ResumeMode mode;
  guint32 call_depth; /* The stack's depth before the call that is stepped over or out of. */
  /* The address to run to, or that of the instruction being stepped over. */
  guint32 target_address;
};

/* Sets the status to Paused, or to Halted or Fault at the last step of a run that has ended. */
void b32_session_pause (B32Session *self, B32Reason reason, guint32 address);

/* Starts a run forward. @address is for B32_RESUME_RUN_TO. */
void b32_session_resume (B32Session *self, B32ResumeMode mode, guint32 address, gint64 now);

/* Runs forward for at most @budget steps, and returns the time at which to call it again. */
gint64 b32_session_run_forward (B32Session *self, gint64 now, guint64 budget);
