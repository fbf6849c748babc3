/* The stepping buttons, the timeline, and the line that says what the next step will do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/transport.h"

#include <glib/gi18n.h>

#include "ui/debugger/wording.h"
#include "ui/util/widgets.h"

struct _B32Transport
{
  GtkBox parent_instance;

  B32Debugger *debugger;

  GtkBox *controls;
  GtkRange *scale;
  GtkWidget *search;
  GtkProgressBar *progress;
  GtkLabel *next_step;
};

G_DEFINE_FINAL_TYPE (B32Transport, b32_transport, GTK_TYPE_BOX)

static gboolean
on_change_value (B32Transport *self, GtkScrollType scroll, double value)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.seek", "t", (guint64) (MAX (value, 0) + 0.5));
  return GDK_EVENT_PROPAGATE;
}

static void
update_scale (B32Transport *self, const B32Snapshot *snapshot)
{
  double first = (double) snapshot->first_step;
  double last = (double) snapshot->last_step;

  gtk_widget_set_sensitive (GTK_WIDGET (self->scale), last > first);

  /* While a seek is on its way, the slider is already where the run will be. */
  if (b32_runner_is_settled (b32_debugger_get_runner (self->debugger)) && !snapshot->is_searching)
    gtk_adjustment_configure (gtk_range_get_adjustment (self->scale),
                              (double) snapshot->state->steps, first, MAX (last, first + 1), 1,
                              MAX (1, (last - first) / 20), 0);
}

static void
on_changed (B32Transport *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  g_autofree char *text = b32_word_next_step (self->debugger);

  update_scale (self, snapshot);
  gtk_widget_set_visible (self->search, snapshot->is_searching);
  gtk_progress_bar_set_fraction (self->progress, snapshot->search_progress);

  b32_label_update (self->next_step, text);
  b32_widget_set_class (self->next_step, "error", snapshot->message != NULL);
  b32_widget_set_class (self->next_step, "dim-label",
                        snapshot->status == B32_STATUS_READY ||
                            snapshot->status == B32_STATUS_HALTED);
}

static void
b32_transport_finalize (GObject *object)
{
  g_object_unref (B32_TRANSPORT (object)->debugger);

  G_OBJECT_CLASS (b32_transport_parent_class)->finalize (object);
}

static void
b32_transport_class_init (B32TransportClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = b32_transport_finalize;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/transport.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Transport, controls);
  gtk_widget_class_bind_template_child (widget_class, B32Transport, scale);
  gtk_widget_class_bind_template_child (widget_class, B32Transport, search);
  gtk_widget_class_bind_template_child (widget_class, B32Transport, progress);
  gtk_widget_class_bind_template_child (widget_class, B32Transport, next_step);
  gtk_widget_class_bind_template_callback (widget_class, on_change_value);
}

static void
b32_transport_init (B32Transport *self)
{
  static const struct
  {
    const char *action;
    const char *icon;
    const char *name;
  } buttons[] = {
    { "win.run-back", "media-seek-backward-symbolic",
      N_ ("Run Backward to a Breakpoint (Ctrl+F5)") },
    { "win.step-back", "media-skip-backward-symbolic", N_ ("Step Back (Shift+F7)") },
    { "win.step", "media-skip-forward-symbolic", N_ ("Step (F7)") },
    { "win.step-over", "b32-step-over-symbolic", N_ ("Step Over (F8)") },
    { "win.step-out", "b32-step-out-symbolic", N_ ("Step Out (Shift+F8)") },
  };
  GtkWidget *previous = NULL;

  gtk_widget_init_template (GTK_WIDGET (self));

  for (gsize i = 0; i < G_N_ELEMENTS (buttons); i++)
    {
      GtkWidget *button = b32_icon_button_new (buttons[i].icon, _ (buttons[i].name));

      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), buttons[i].action);
      gtk_widget_set_focus_on_click (button, FALSE);
      gtk_box_insert_child_after (self->controls, button, previous);
      previous = button;
    }
}

GtkWidget *
b32_transport_new (B32Debugger *debugger)
{
  B32Transport *self = g_object_new (B32_TYPE_TRANSPORT, NULL);

  self->debugger = g_object_ref (debugger);
  b32_debugger_follow (debugger, "changed", G_CALLBACK (on_changed), self);

  return GTK_WIDGET (self);
}
