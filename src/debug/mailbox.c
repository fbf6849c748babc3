/* All that the two threads share. The lock is POSIX's because ThreadSanitizer cannot see GLib's.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/mailbox.h"

#include <pthread.h>
#include <time.h>

/* The priority of GTK's redraw, so that neither snapshots nor redraws starve the other. */
#define DELIVERY_PRIORITY (G_PRIORITY_HIGH_IDLE + 20)

struct _B32Mailbox
{
  void (*deliver) (B32Snapshot *snapshot, gpointer data);
  gpointer data;

  pthread_mutex_t lock;
  pthread_cond_t wakeup;
  GQueue commands;
  gboolean is_closed;
  B32Snapshot *snapshot;
  guint idle_id; /* Not 0 while there is a snapshot. */
};

B32Mailbox *
b32_mailbox_new (void (*deliver) (B32Snapshot *snapshot, gpointer data), gpointer data)
{
  B32Mailbox *self = g_new0 (B32Mailbox, 1);
  pthread_condattr_t attributes;

  self->deliver = deliver;
  self->data = data;
  pthread_mutex_init (&self->lock, NULL);
  pthread_condattr_init (&attributes);
  pthread_condattr_setclock (&attributes, CLOCK_MONOTONIC);
  pthread_cond_init (&self->wakeup, &attributes);
  pthread_condattr_destroy (&attributes);
  return self;
}

void
b32_mailbox_free_command (gpointer command)
{
  b32_command_clear (command);
  g_free (command);
}

void
b32_mailbox_free (B32Mailbox *self)
{
  g_clear_handle_id (&self->idle_id, g_source_remove);
  g_clear_pointer (&self->snapshot, b32_snapshot_unref);
  g_queue_clear_full (&self->commands, b32_mailbox_free_command);
  pthread_cond_destroy (&self->wakeup);
  pthread_mutex_destroy (&self->lock);
  g_free (self);
}

void
b32_mailbox_send (B32Mailbox *self, B32Command command)
{
  pthread_mutex_lock (&self->lock);
  g_queue_push_tail (&self->commands, g_memdup2 (&command, sizeof command));
  pthread_cond_signal (&self->wakeup);
  pthread_mutex_unlock (&self->lock);
}

void
b32_mailbox_close (B32Mailbox *self)
{
  pthread_mutex_lock (&self->lock);
  self->is_closed = TRUE;
  pthread_cond_signal (&self->wakeup);
  pthread_mutex_unlock (&self->lock);
}

static void
wait_for_wakeup (B32Mailbox *self, gint64 deadline)
{
  struct timespec until = { deadline / G_USEC_PER_SEC, deadline % G_USEC_PER_SEC * 1000 };

  if (deadline == G_MAXINT64)
    pthread_cond_wait (&self->wakeup, &self->lock);
  else
    pthread_cond_timedwait (&self->wakeup, &self->lock, &until);
}

gboolean
b32_mailbox_receive (B32Mailbox *self, GQueue *commands, gint64 deadline)
{
  gboolean is_open;

  pthread_mutex_lock (&self->lock);
  while (!self->is_closed && g_queue_is_empty (&self->commands) &&
         g_get_monotonic_time () < deadline)
    wait_for_wakeup (self, deadline);

  while (!g_queue_is_empty (&self->commands))
    g_queue_push_tail_link (commands, g_queue_pop_head_link (&self->commands));
  is_open = !self->is_closed;
  pthread_mutex_unlock (&self->lock);
  return is_open;
}

static gboolean
deliver_snapshot (gpointer data)
{
  B32Mailbox *self = data;
  B32Snapshot *snapshot;

  pthread_mutex_lock (&self->lock);
  snapshot = g_steal_pointer (&self->snapshot);
  self->idle_id = 0;
  pthread_mutex_unlock (&self->lock);

  /* The callback may free the mailbox, so @self must not be used after it. */
  self->deliver (snapshot, self->data);
  b32_snapshot_unref (snapshot);
  return G_SOURCE_REMOVE;
}

void
b32_mailbox_post (B32Mailbox *self, B32Snapshot *snapshot)
{
  pthread_mutex_lock (&self->lock);
  g_clear_pointer (&self->snapshot, b32_snapshot_unref);
  self->snapshot = snapshot;
  if (self->idle_id == 0)
    self->idle_id = g_idle_add_full (DELIVERY_PRIORITY, deliver_snapshot, self, NULL);
  pthread_mutex_unlock (&self->lock);
}
