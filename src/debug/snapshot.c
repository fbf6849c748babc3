/* What the runner shows of a run at one moment.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/snapshot.h"

B32Snapshot *
b32_snapshot_new (void)
{
  return g_atomic_rc_box_new0 (B32Snapshot);
}

B32Snapshot *
b32_snapshot_ref (B32Snapshot *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return g_atomic_rc_box_acquire (self);
}

static void
clear_snapshot (gpointer data)
{
  B32Snapshot *self = data;

  g_clear_pointer (&self->program, b32_program_unref);
  g_clear_pointer (&self->output, g_bytes_unref);
  g_free (self->state);
  g_free (self->previous);
  g_free (self->message);
  g_free (self->counts);
}

void
b32_snapshot_unref (B32Snapshot *self)
{
  g_return_if_fail (self != NULL);

  g_atomic_rc_box_release_full (self, clear_snapshot);
}
