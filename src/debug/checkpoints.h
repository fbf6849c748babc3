/* Checkpoints of a run in a fixed amount of memory: dense near the current step, and sparser
 * further from it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/context.h"

typedef struct _B32Checkpoints B32Checkpoints;

/* Keeps a copy of @first, which thinning never removes. */
B32Checkpoints *b32_checkpoints_new (const B32Context *first, gsize max_bytes);
void b32_checkpoints_free (B32Checkpoints *self);

/* Copies @context, whose step must be after the first and have no checkpoint yet. */
void b32_checkpoints_add (B32Checkpoints *self, const B32Context *context);

/* The last checkpoint at or before @step, or else the first. It lasts until the set is changed. */
const B32Context *b32_checkpoints_find (const B32Checkpoints *self, guint64 step);

/* The checkpoints in order of step; NULL past the last. */
B32Context *b32_checkpoints_get (const B32Checkpoints *self, guint index);

void b32_checkpoints_drop_after (B32Checkpoints *self, guint64 step);

/* Makes a copy of @context the first checkpoint, and drops those that are not after it. */
void b32_checkpoints_start_at (B32Checkpoints *self, const B32Context *context);

gsize b32_checkpoints_get_size (const B32Checkpoints *self);
