/* Counts how often each instruction has run. It follows the present with a frame of its own, so
 * the counts are exact however late it starts and wherever the present goes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/timeline.h"

typedef struct _B32Profiler B32Profiler;

/* @timeline is borrowed. */
B32Profiler *b32_profiler_new (B32Timeline *timeline);
void b32_profiler_free (B32Profiler *self);

/* Replays at most @budget steps. */
void b32_profiler_catch_up (B32Profiler *self, guint64 budget);

/* To be called before an edit drops the steps after the present. */
void b32_profiler_drop_future (B32Profiler *self);

/* One for each code address, from the first step to the present; NULL until it has caught up. */
const guint64 *b32_profiler_get_counts (const B32Profiler *self);
