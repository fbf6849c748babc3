/* All that the main thread and the runner's thread share: commands going one way, and the latest
 * snapshot the other.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/command.h"
#include "debug/snapshot.h"

typedef struct _B32Mailbox B32Mailbox;

/* The main loop calls @deliver with each snapshot that no later one has replaced by then. */
B32Mailbox *b32_mailbox_new (void (*deliver) (B32Snapshot *snapshot, gpointer data), gpointer data);

/* For the main thread. Free the mailbox only once the runner's thread has ended. */
void b32_mailbox_send (B32Mailbox *self, B32Command command);
void b32_mailbox_close (B32Mailbox *self);
void b32_mailbox_free (B32Mailbox *self);

/* For the runner's thread. Waits for a command until the monotonic time @deadline, and moves all
 * that there are to the end of @commands. Returns FALSE once the mailbox is closed. */
gboolean b32_mailbox_receive (B32Mailbox *self, GQueue *commands, gint64 deadline);
void b32_mailbox_post (B32Mailbox *self, B32Snapshot *snapshot); /* Takes it. */

/* Frees a B32Command that was received. */
void b32_mailbox_free_command (gpointer command);
