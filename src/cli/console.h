/* Standard input and the clock, for a running machine. Ctrl+C breaks into any wait here.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* Installs the signal handlers: from here on Ctrl+C is recorded rather than fatal. With
 * @single_keys, a terminal delivers each key at once and does not echo it. */
void b32_console_open (gboolean single_keys);
/* Restores the terminal's settings. */
void b32_console_close (void);

/* The signal that has asked the run to end, or 0. */
int b32_console_get_interruption (void);

/* Waits for standard input, as B32RunHost.read() does. */
gssize b32_console_read (guint8 *buffer, gsize size);

/* @time is that of g_get_monotonic_time(). */
void b32_console_sleep_until (gint64 time);
