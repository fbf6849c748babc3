/* Checkpoints of a run, thinned to fit a fixed amount of memory.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/checkpoints.h"

/* Thinning keeps the first and the last checkpoint, and needs one between them to remove. */
#define MIN_CAPACITY 3

struct _B32Checkpoints
{
  GArray *entries; /* Entry, by step. */
  gsize capacity;
  gsize context_size;
};

typedef struct
{
  guint64 step; /* A copy of the context's step, so that thinning scans one array. */
  B32Context *context;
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

  g_clear_pointer (&entry->context, b32_context_free);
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

/* Removes the checkpoint whose loss costs least. Gaps grow as the square root of their distance
 * from @focus, which keeps the widest within a few times what even spacing would give. */
static B32Context *
steal_least_useful (B32Checkpoints *self, guint64 focus)
{
  double least_cost = G_MAXDOUBLE;
  guint least = 1;
  B32Context *context;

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

  context = g_steal_pointer (&entry_at (self, least)->context);
  g_array_remove_index (self->entries, least);
  return context;
}

B32Checkpoints *
b32_checkpoints_new (const B32Context *first, gsize max_bytes)
{
  B32Checkpoints *self = g_new0 (B32Checkpoints, 1);
  Entry entry = { b32_context_step (first), b32_context_new (first->machine) };

  self->context_size = b32_context_size (first->machine);
  self->capacity = MAX (max_bytes / self->context_size, MIN_CAPACITY);
  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_array_set_clear_func (self->entries, clear_entry);
  b32_context_assign (entry.context, first);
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
b32_checkpoints_add (B32Checkpoints *self, const B32Context *context)
{
  Entry entry = { b32_context_step (context), NULL };

  if (self->entries->len < self->capacity)
    entry.context = b32_context_new (context->machine);
  else
    entry.context = steal_least_useful (self, entry.step);

  b32_context_assign (entry.context, context);
  g_array_insert_val (self->entries, find_index (self, entry.step) + 1, entry);
}

const B32Context *
b32_checkpoints_find (const B32Checkpoints *self, guint64 step)
{
  return entry_at (self, find_index (self, step))->context;
}

B32Context *
b32_checkpoints_get (const B32Checkpoints *self, guint index)
{
  return index < self->entries->len ? entry_at (self, index)->context : NULL;
}

void
b32_checkpoints_drop_after (B32Checkpoints *self, guint64 step)
{
  g_array_set_size (self->entries, find_index (self, step) + 1);
}

void
b32_checkpoints_start_at (B32Checkpoints *self, const B32Context *context)
{
  guint index = find_index (self, b32_context_step (context));
  Entry *first = entry_at (self, index);

  if (first->context != context)
    b32_context_assign (first->context, context);
  first->step = b32_context_step (context);
  g_array_remove_range (self->entries, 0, index);
}

gsize
b32_checkpoints_get_size (const B32Checkpoints *self)
{
  return self->entries->len * (self->context_size + sizeof (Entry));
}
