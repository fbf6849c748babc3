/* Presents dialogs, and asks questions in them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

/* Presents a window that is transient for another, and is destroyed with it. */
void b32_dialog_present (gpointer dialog);

/* A window has one question open at a time, however often a held key asks for it. Reserving gives
 * FALSE if it has one already, or has been closed. */
gboolean b32_window_reserve_dialog (GtkWindow *window);
void b32_window_release_dialog (GtkWindow *window);

typedef struct
{
  const char *id;
  const char *label; /* N_ */
  AdwResponseAppearance appearance;
} B32Response;

/* Asks a question whose @responses end with a NULL id. Escape gives the first, and Enter the
 * suggested one or else the first. The result is the chosen one's index, or -1 if the question
 * could not be asked or its window was closed. */
void b32_ask_async (GtkWindow *parent, const char *heading, const char *body,
                    const B32Response *responses, GAsyncReadyCallback callback, gpointer user_data);
int b32_ask_finish (GAsyncResult *result);

/* A dialog with only a Close button, or a toast if @parent already has a question open. */
void b32_show_error (GtkWindow *parent, const char *heading, const char *body);
