/* Counts how often each instruction has run. It replays the timeline in a context of its own, so
 * the counts are exact however late it starts and wherever the user seeks.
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

/* Call this before an edit drops the steps after the current one. */
void b32_profiler_drop_future (B32Profiler *self);

/* A count for each code address, from the first step to the current one; NULL until the profiler
 * has caught up. */
const guint64 *b32_profiler_get_counts (const B32Profiler *self);
