/* Lets the input method see a key before the application does.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* For a "key-pressed" handler in the capture phase, which runs before the focused text widget's
 * input method. Call this before acting on a key: TRUE means that the input method has consumed
 * it, to finish a dead key or to choose a candidate, and the handler must only stop the event. */
gboolean b32_input_method_filter_key (GtkEventControllerKey *controller);

gboolean b32_keyval_is_dead (guint keyval);
