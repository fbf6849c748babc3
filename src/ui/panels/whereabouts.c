/* Shows where the run is.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/whereabouts.h"

#include <glib/gi18n.h>

#include "ui/util/widgets.h"

#define N_INSTRUCTIONS 4

struct _B32Whereabouts
{
  GtkBox parent_instance;

  B32Debugger *debugger;
  B32Editor *editor;
  GtkWidget *listing;

  /* What the editor was last told, so that it scrolls only when the run has moved. */
  B32Marker marker;
  guint32 marked_ip;
  guint64 marked_step;
  gboolean has_counts;
};

G_DEFINE_FINAL_TYPE (B32Whereabouts, b32_whereabouts, GTK_TYPE_BOX)

static B32Marker
choose_marker (B32Whereabouts *self, const B32Snapshot *snapshot)
{
  if (snapshot->status == B32_STATUS_FAULT)
    return B32_MARKER_FAULT;
  if (snapshot->status == B32_STATUS_PAUSED || snapshot->status == B32_STATUS_WAITING ||
      (snapshot->status == B32_STATUS_RUNNING && b32_debugger_is_slow (self->debugger)))
    return B32_MARKER_NEXT;
  return B32_MARKER_NONE;
}

static void
update_listing (B32Whereabouts *self, const B32Snapshot *snapshot)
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
update_counts (B32Whereabouts *self, const B32Snapshot *snapshot)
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

  if (counts != NULL || self->has_counts)
    b32_editor_set_line_counts (self->editor, counts);
  self->has_counts = counts != NULL;
}

static void
on_changed (B32Whereabouts *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  const B32State *state = snapshot->state;
  B32Marker marker = choose_marker (self, snapshot);
  int line = marker != B32_MARKER_NONE ? b32_debugger_find_line (self->debugger, state->ip) : -1;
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
    b32_editor_set_marker (self->editor, marker, (guint) MAX (line, 0));
  self->marker = marker;
  self->marked_ip = state->ip;
  self->marked_step = state->steps;
}

static void
b32_whereabouts_finalize (GObject *object)
{
  g_object_unref (B32_WHEREABOUTS (object)->debugger);

  G_OBJECT_CLASS (b32_whereabouts_parent_class)->finalize (object);
}

static void
b32_whereabouts_class_init (B32WhereaboutsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = b32_whereabouts_finalize;
}

static void
b32_whereabouts_init (B32Whereabouts *self)
{
  GtkWidget *title = g_object_new (GTK_TYPE_LABEL, "label",
                                   _ ("The code here has no source line, or has been overwritten:"),
                                   "xalign", 0.0, "wrap", TRUE, NULL);

  self->listing =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_widget_add_css_class (self->listing, "monospace");
  gtk_widget_add_css_class (GTK_WIDGET (self), "whereabouts");
  gtk_widget_add_css_class (GTK_WIDGET (self), "zoomable");
  gtk_box_append (GTK_BOX (self), title);
  gtk_box_append (GTK_BOX (self), self->listing);
}

GtkWidget *
b32_whereabouts_new (B32Debugger *debugger, B32Editor *editor)
{
  B32Whereabouts *self = g_object_new (B32_TYPE_WHEREABOUTS, "visible", FALSE, "orientation",
                                       GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);

  self->debugger = g_object_ref (debugger);
  self->editor = editor;
  b32_debugger_follow (debugger, "changed", G_CALLBACK (on_changed), self);

  return GTK_WIDGET (self);
}
