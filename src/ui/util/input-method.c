/* Lets the input method see a key before the application does.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/input-method.h"

/* GtkText has no function for this, but like GtkTextView it gives its key controller the context.
 */
static GtkIMContext *
find_context (GtkWidget *widget)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);
  GtkIMContext *context = NULL;

  for (guint i = 0; context == NULL && i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_KEY (controller))
        context = gtk_event_controller_key_get_im_context (GTK_EVENT_CONTROLLER_KEY (controller));
    }

  return context;
}

gboolean
b32_input_method_filter_key (GtkEventControllerKey *controller)
{
  GtkEventController *base = GTK_EVENT_CONTROLLER (controller);
  GtkWidget *focus;
  GtkIMContext *context;

  g_return_val_if_fail (GTK_IS_EVENT_CONTROLLER_KEY (controller), FALSE);

  focus = gtk_root_get_focus (gtk_widget_get_root (gtk_event_controller_get_widget (base)));
  context = focus != NULL ? find_context (focus) : NULL;
  return context != NULL &&
         gtk_im_context_filter_keypress (context, gtk_event_controller_get_current_event (base));
}

gboolean
b32_keyval_is_dead (guint keyval)
{
  const char *name = gdk_keyval_name (keyval);

  return name != NULL && g_str_has_prefix (name, "dead_");
}
