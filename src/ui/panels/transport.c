/* The stepping buttons, the timeline, and the line that says what the next step will do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/transport.h"

#include "ui/debugger/run-summary.h"
#include "ui/util/widgets.h"

/* Page Up and Page Down move by this part of the run. */
#define N_PAGES 20

struct _B32Transport
{
  B32Panel parent_instance;

  GtkRange *scale;
  GtkLabel *next_step;
};

G_DEFINE_FINAL_TYPE (B32Transport, b32_transport, B32_TYPE_PANEL)

static gboolean
on_change_value (B32Transport *self, GtkScrollType scroll, double value)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.seek", "t", (guint64) (MAX (value, 0) + 0.5));
  return GDK_EVENT_PROPAGATE;
}

static void
b32_transport_update (B32Panel *panel)
{
  B32Transport *self = B32_TRANSPORT (panel);
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);
  double first = (double) snapshot->first_step;
  double last = (double) snapshot->last_step;

  gtk_widget_set_sensitive (GTK_WIDGET (self->scale), last > first);

  /* While a seek is on its way, the slider is already where the run will be. */
  if (b32_debugger_is_settled (b32_panel_get_debugger (self)) && !snapshot->is_searching)
    gtk_adjustment_configure (gtk_range_get_adjustment (self->scale),
                              (double) snapshot->state->steps, first, MAX (last, first + 1), 1,
                              MAX (1, (last - first) / N_PAGES), 0);
}

static void
b32_transport_attach (B32Panel *panel)
{
  B32RunSummary *summary = b32_debugger_get_summary (b32_panel_get_debugger (panel));

  b32_widget_bind_class (B32_TRANSPORT (panel)->next_step, "error", summary, "has-message");
  b32_widget_bind_class (B32_TRANSPORT (panel)->next_step, "dim-label", summary, "idle");
}

static void
b32_transport_class_init (B32TransportClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  B32_PANEL_CLASS (klass)->attach = b32_transport_attach;
  B32_PANEL_CLASS (klass)->update = b32_transport_update;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/transport.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Transport, scale);
  gtk_widget_class_bind_template_child (widget_class, B32Transport, next_step);
  gtk_widget_class_bind_template_callback (widget_class, on_change_value);
}

static void
b32_transport_init (B32Transport *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
