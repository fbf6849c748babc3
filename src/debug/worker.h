/* The runner's thread.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* A GThreadFunc that serves a B32Mailbox until it is closed. */
gpointer b32_worker_main (gpointer mailbox);
