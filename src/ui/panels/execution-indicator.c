/* Shows where the run is.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/execution-indicator.h"

#include "ui/util/object.h"
#include "ui/util/widgets.h"

#define N_INSTRUCTIONS 4

struct _B32ExecutionIndicator
{
  B32Panel parent_instance;

  GtkWidget *listing;

  /* What the editor was last told, so that it scrolls only when the run has moved. */
  B32Marker marker;
  guint32 marked_ip;
  guint64 marked_step;
};

G_DEFINE_FINAL_TYPE (B32ExecutionIndicator, b32_execution_indicator, B32_TYPE_PANEL)

static B32Marker
choose_marker (B32ExecutionIndicator *self, const B32Snapshot *snapshot)
{
  if (snapshot->status == B32_STATUS_FAULT)
    return B32_MARKER_FAULT;
  if (snapshot->status == B32_STATUS_PAUSED || snapshot->status == B32_STATUS_WAITING ||
      (snapshot->status == B32_STATUS_RUNNING &&
       b32_debugger_is_slow (b32_panel_get_debugger (self))))
    return B32_MARKER_NEXT;
  return B32_MARKER_NONE;
}

static void
update_listing (B32ExecutionIndicator *self, const B32Snapshot *snapshot)
{
  const B32Machine *machine = snapshot->program->machine;
  g_autoptr (GString) text = g_string_new (NULL);
  guint32 address = snapshot->state->ip;

  for (guint i = 0; i < N_INSTRUCTIONS && address < machine->code_size; i++)
    {
      g_autofree char *place = b32_machine_format_address (machine, address);

      g_string_append_printf (text, "%s %s  ", i == 0 ? "▶" : "\n ", place);
      address += machine->format_instruction (snapshot->state, snapshot->program, address, text);
    }

  b32_label_update (self->listing, text->str);
}

static void
update_counts (B32ExecutionIndicator *self, const B32Snapshot *snapshot)
{
  const GArray *lines = snapshot->program->lines;
  g_autoptr (GArray) counts = NULL;

  if (snapshot->counts != NULL && lines->len > 0)
    {
      counts = g_array_new (FALSE, TRUE, sizeof (guint64));
      g_array_set_size (counts, g_array_index (lines, B32Line, lines->len - 1).line + 1);
      for (guint i = 0; i < lines->len; i++)
        {
          const B32Line *line = &g_array_index (lines, B32Line, i);

          if (line->is_code && line->address < snapshot->program->machine->code_size)
            g_array_index (counts, guint64, line->line) = snapshot->counts[line->address];
        }
    }

  b32_gutter_set_line_counts (
      b32_editor_get_gutter (b32_panel_get_editor (self)), counts,
      counts != NULL ? b32_debugger_get_line_map (b32_panel_get_debugger (self)) : NULL);
}

static void
on_changed (B32ExecutionIndicator *self)
{
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);
  B32Editor *editor = b32_panel_get_editor (self);
  const B32State *state = snapshot->state;
  B32Marker marker = choose_marker (self, snapshot);
  int line = marker != B32_MARKER_NONE
                 ? b32_debugger_find_line (b32_panel_get_debugger (self), state->ip)
                 : -1;
  gboolean needs_listing =
      marker != B32_MARKER_NONE && line < 0 && state->ip < snapshot->program->machine->code_size;

  if (needs_listing)
    update_listing (self, snapshot);
  gtk_widget_set_visible (GTK_WIDGET (self), needs_listing);
  update_counts (self, snapshot);

  if (line < 0)
    marker = B32_MARKER_NONE;
  if (marker != self->marker || (marker != B32_MARKER_NONE && (state->ip != self->marked_ip ||
                                                               state->steps != self->marked_step)))
    b32_source_view_set_marker (b32_editor_get_view (editor), marker, (guint) MAX (line, 0),
                                !b32_editor_is_typing (editor));
  self->marker = marker;
  self->marked_ip = state->ip;
  self->marked_step = state->steps;
}

/* The update() method would not do, since the editor needs this while the widget is hidden. */
static void
b32_execution_indicator_attach (B32Panel *panel)
{
  B32_CONNECT (b32_panel_get_debugger (panel), "changed", on_changed, panel);
}

static void
b32_execution_indicator_class_init (B32ExecutionIndicatorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  B32_PANEL_CLASS (klass)->attach = b32_execution_indicator_attach;

  gtk_widget_class_set_template_from_resource (
      widget_class, B32_RESOURCE ("src/ui/panels/execution-indicator.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32ExecutionIndicator, listing);
}

static void
b32_execution_indicator_init (B32ExecutionIndicator *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
