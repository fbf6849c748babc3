/* Copies of frames in a fixed amount of memory.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/checkpoints.h"

/* The first, the last, and one between them that can give way. */
#define MIN_CAPACITY 3

struct _B32Checkpoints
{
  GArray *entries; /* Entry, by step. */
  gsize capacity;
  gsize frame_size;
};

typedef struct
{
  guint64 step; /* The frame's, kept here so that thinning reads one run of memory. */
  B32Frame *frame;
} Entry;

static Entry *
entry_at (const B32Checkpoints *self, guint index)
{
  return &g_array_index (self->entries, Entry, index);
}

static void
clear_entry (gpointer data)
{
  Entry *entry = data;

  g_clear_pointer (&entry->frame, b32_frame_free);
}

static guint
find_index (const B32Checkpoints *self, guint64 step)
{
  guint low = 0;
  guint high = self->entries->len;

  while (high - low > 1)
    {
      guint middle = low + (high - low) / 2;

      if (entry_at (self, middle)->step <= step)
        low = middle;
      else
        high = middle;
    }
  return low;
}

/* Takes out the checkpoint that is missed least. Gaps grow as the square root of their distance
 * from @focus, which keeps the widest within a few times what even spacing would give. */
static B32Frame *
steal_least_useful (B32Checkpoints *self, guint64 focus)
{
  double least_cost = G_MAXDOUBLE;
  guint least = 1;
  B32Frame *frame;

  for (guint i = 1; i + 1 < self->entries->len; i++)
    {
      guint64 step = entry_at (self, i)->step;
      double gap = (double) (entry_at (self, i + 1)->step - entry_at (self, i - 1)->step);
      double distance = (double) (MAX (step, focus) - MIN (step, focus));

      if (gap * gap / distance < least_cost)
        {
          least_cost = gap * gap / distance;
          least = i;
        }
    }

  frame = g_steal_pointer (&entry_at (self, least)->frame);
  g_array_remove_index (self->entries, least);
  return frame;
}

B32Checkpoints *
b32_checkpoints_new (const B32Frame *first, gsize max_bytes)
{
  B32Checkpoints *self = g_new0 (B32Checkpoints, 1);
  Entry entry = { b32_frame_step (first), b32_frame_new (first->machine) };

  self->frame_size = b32_frame_size (first->machine);
  self->capacity = MAX (max_bytes / self->frame_size, MIN_CAPACITY);
  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_array_set_clear_func (self->entries, clear_entry);
  b32_frame_assign (entry.frame, first);
  g_array_append_val (self->entries, entry);
  return self;
}

void
b32_checkpoints_free (B32Checkpoints *self)
{
  g_array_unref (self->entries);
  g_free (self);
}

void
b32_checkpoints_add (B32Checkpoints *self, const B32Frame *frame)
{
  Entry entry = { b32_frame_step (frame), NULL };

  if (self->entries->len < self->capacity)
    entry.frame = b32_frame_new (frame->machine);
  else
    entry.frame = steal_least_useful (self, entry.step);

  b32_frame_assign (entry.frame, frame);
  g_array_insert_val (self->entries, find_index (self, entry.step) + 1, entry);
}

const B32Frame *
b32_checkpoints_find (const B32Checkpoints *self, guint64 step)
{
  return entry_at (self, find_index (self, step))->frame;
}

B32Frame *
b32_checkpoints_get (const B32Checkpoints *self, guint index)
{
  return index < self->entries->len ? entry_at (self, index)->frame : NULL;
}

void
b32_checkpoints_drop_after (B32Checkpoints *self, guint64 step)
{
  g_array_set_size (self->entries, find_index (self, step) + 1);
}

void
b32_checkpoints_start_at (B32Checkpoints *self, const B32Frame *frame)
{
  guint index = find_index (self, b32_frame_step (frame));
  Entry *first = entry_at (self, index);

  if (first->frame != frame)
    b32_frame_assign (first->frame, frame);
  first->step = b32_frame_step (frame);
  g_array_remove_range (self->entries, 0, index);
}

gsize
b32_checkpoints_get_size (const B32Checkpoints *self)
{
  return self->entries->len * (self->frame_size + sizeof (Entry));
}
