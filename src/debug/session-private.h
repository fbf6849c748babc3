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

/* Where a run forward is to end, if nothing stops it before. */
typedef enum
{
  B32_RESUME_CONTINUE, /* It runs freely, at the chosen speed. */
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
  B32Context *previous; /* Trails the present by a step, for snapshots. */
  B32Profiler *profiler;
  B32Search *search;

  B32Status status;
  B32Reason reason;
  guint32 address;
  char *notice; /* Why input was passed over. */

  B32ResumeMode mode;
  guint32 call_depth;     /* Of the stack, before the call. */
  guint32 target_address; /* To come to, or of the instruction to step over. */
};

/* Becomes Paused, or at the last step what the run ended as. */
void b32_session_pause (B32Session *self, B32Reason reason, guint32 address);

/* Starts a run forward. @address is for B32_RESUME_RUN_TO. */
void b32_session_resume (B32Session *self, B32ResumeMode mode, guint32 address, gint64 now);

/* Runs forward for at most @budget steps, and returns when to go on. */
gint64 b32_session_run_forward (B32Session *self, gint64 now, guint64 budget);
