/* Assembles a copy of a project's text, on any thread, and sees whether another machine fits it
 * better.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

#include "core/machine.h"

/* With @may_guess, the program may be for another machine than @machine. */
B32Program *b32_assemble_for_editor (const char *text, const B32Machine *machine,
                                     const B32Options *options, gboolean may_guess);

/* The same on a worker thread. Takes @text. The result is NULL if it was cancelled. */
void b32_assemble_for_editor_async (char *text, const B32Machine *machine,
                                    const B32Options *options, gboolean may_guess,
                                    GCancellable *cancellable, GAsyncReadyCallback callback,
                                    gpointer user_data);
B32Program *b32_assemble_for_editor_finish (GAsyncResult *result);
