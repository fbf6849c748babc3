/* What the gutter shows for each line, its tooltips and its clicks.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <math.h>

#include "ui/editor/editor-private.h"
#include "ui/editor/gutter-column.h"
#include "ui/editor/source-text.h"

void
b32_editor_redraw_gutter (B32Editor *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS (self->gutter_columns); i++)
    gtk_widget_queue_draw (self->gutter_columns[i]);
}

void
b32_editor_set_marker (B32Editor *self, B32Marker marker, guint line)
{
  b32_source_view_set_marker (B32_SOURCE_VIEW (self->view), marker, line,
                              !b32_editor_is_typing (self));
  b32_editor_redraw_gutter (self);
}

void
b32_editor_set_line_counts (B32Editor *self, GArray *counts)
{
  g_autoptr (GArray) previous = self->line_counts;

  if (counts == NULL && previous == NULL)
    return;

  self->line_counts = counts != NULL ? g_array_ref (counts) : NULL;
  self->highest_count = 0;
  for (guint i = 0; counts != NULL && i < counts->len; i++)
    self->highest_count = MAX (self->highest_count, g_array_index (counts, guint64, i));
  b32_editor_redraw_gutter (self);
}

static guint64
get_count (B32Editor *self, guint line)
{
  int pinned =
      self->line_counts != NULL ? b32_document_find_pinned_line (self->document, line) : -1;

  if (pinned < 0 || (guint) pinned >= self->line_counts->len)
    return 0;
  return g_array_index (self->line_counts, guint64, pinned);
}

static void
get_signs (B32Editor *self, guint line, B32GutterLine *result)
{
  *result =
      (B32GutterLine){ .marker = b32_source_view_get_marker (B32_SOURCE_VIEW (self->view), line) };

  if (self->breakpoints == NULL)
    self->breakpoints = b32_document_list_breakpoints (self->document);
  for (guint i = 0; i < self->breakpoints->len; i++)
    if (g_array_index (self->breakpoints, B32LineBreakpoint, i).line == line)
      result->breakpoint = &g_array_index (self->breakpoints, B32LineBreakpoint, i);

  for (guint i = 0; i < self->problems->len; i++)
    {
      const B32Diagnostic *problem = self->problems->pdata[i];

      if (problem->range.line == line &&
          (result->problem == NULL || problem->severity > result->problem->severity))
        result->problem = problem;
    }
}

static void
get_address (B32Editor *self, guint line, B32GutterLine *result)
{
  const B32Line *entry = b32_program_get_line (self->program, B32_MAIN_SOURCE, line);

  *result = (B32GutterLine){ .count = get_count (self, line) };
  /* Loops within loops run so much more than the rest that a linear scale would show only them. */
  if (result->count > 0)
    result->heat = log1p ((double) result->count) / log1p ((double) self->highest_count);

  if (entry != NULL)
    {
      g_autofree char *text = b32_machine_format_address (self->program->machine, entry->address);

      g_strlcpy (result->address, text, sizeof result->address);
    }
}

/* The line at a height in the gutter, or -1 below the last. */
static int
find_line (B32Editor *self, int y)
{
  GtkTextIter place;
  int top;
  int height;

  gtk_text_view_window_to_buffer_coords (self->view, GTK_TEXT_WINDOW_LEFT, 0, y, NULL, &y);
  gtk_text_view_get_line_at_y (self->view, &place, y, NULL);
  gtk_text_view_get_line_yrange (self->view, &place, &top, &height);
  return y < top + height ? gtk_text_iter_get_line (&place) : -1;
}

static char *
describe_line (B32Editor *self, guint line)
{
  g_autoptr (GString) text = g_string_new (NULL);
  B32GutterLine signs;
  B32GutterLine address;

  get_signs (self, line, &signs);
  get_address (self, line, &address);

  for (guint i = 0; i < self->problems->len; i++)
    if (((const B32Diagnostic *) self->problems->pdata[i])->range.line == line)
      {
        g_autofree char *problem = b32_problem_describe (self->problems->pdata[i]);

        g_string_append_printf (text, "%s\n", problem);
      }
  if (signs.marker != B32_MARKER_NONE)
    g_string_append_printf (text, "%s\n",
                            signs.marker == B32_MARKER_NEXT
                                ? _ ("This line runs next")
                                : _ ("The program stopped here with a fault"));
  if (self->line_counts != NULL && *address.address != '\0')
    {
      g_autofree char *count = g_strdup_printf ("%'" G_GUINT64_FORMAT, address.count);

      g_string_append_printf (
          text, ngettext ("Ran %s time", "Ran %s times", (gulong) address.count), count);
      g_string_append_c (text, '\n');
    }

  if (signs.breakpoint == NULL)
    g_string_append (text, text->len == 0 ? _ ("Click to set a breakpoint (F9)") : "");
  else if (signs.breakpoint->condition == NULL)
    g_string_append (text, _ ("Breakpoint; right-click to give it a condition"));
  else
    /* Translators: %s is a condition, such as "A > 3". */
    g_string_append_printf (text, _ ("Breakpoint when %s"), signs.breakpoint->condition);
  return g_strdup (g_strchomp (text->str));
}

static gboolean
on_query_tooltip (B32Editor *self, int x, int y, gboolean from_keyboard, GtkTooltip *tooltip)
{
  int line = find_line (self, y);
  g_autofree char *text = line >= 0 ? describe_line (self, (guint) line) : NULL;

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL;
}

static void
on_pressed (B32Editor *self, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button (gesture);
  int line = find_line (self, (int) y);

  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  if (line >= 0 && button == GDK_BUTTON_PRIMARY)
    b32_document_toggle_breakpoint (self->document, (guint) line);
  else if (line >= 0 && button == GDK_BUTTON_SECONDARY)
    g_signal_emit_by_name (self, "edit-condition", (guint) line);
}

static void
forget_breakpoints (B32Editor *self)
{
  g_clear_pointer (&self->breakpoints, g_array_unref);
  b32_editor_redraw_gutter (self);
}

/* GtkSourceView 5.6 remembers the pointer's height to mark the line under it, which nothing here
 * uses, and fails an assertion if the view then shrinks to end above it. */
static void
stop_tracking_pointer (GtkWidget *gutter)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (gutter);

  for (guint i = g_list_model_get_n_items (controllers); i-- > 0;)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_MOTION (controller))
        gtk_widget_remove_controller (gutter, controller);
    }
}

void
b32_editor_set_up_gutter (B32Editor *self)
{
  GtkSourceView *view = b32_editor_get_view (self);
  GtkSourceGutter *gutter = gtk_source_view_get_gutter (view, GTK_TEXT_WINDOW_LEFT);
  GtkGesture *click = gtk_gesture_click_new ();
  GtkWidget *signs = b32_gutter_column_new (B32_GUTTER_SIGNS, get_signs, self);
  GtkWidget *addresses = b32_gutter_column_new (B32_GUTTER_ADDRESSES, get_address, self);

  stop_tracking_pointer (GTK_WIDGET (gutter));
  self->gutter_columns[B32_GUTTER_SIGNS] = signs;
  self->gutter_columns[B32_GUTTER_ADDRESSES] = addresses;
  gtk_source_gutter_insert (gutter, GTK_SOURCE_GUTTER_RENDERER (signs),
                            GTK_SOURCE_VIEW_GUTTER_POSITION_LINES - 1);
  gtk_source_gutter_insert (gutter, GTK_SOURCE_GUTTER_RENDERER (addresses),
                            GTK_SOURCE_VIEW_GUTTER_POSITION_LINES + 1);

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (click), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (gutter), GTK_EVENT_CONTROLLER (click));
  gtk_widget_set_has_tooltip (GTK_WIDGET (gutter), TRUE);
  g_signal_connect_swapped (gutter, "query-tooltip", G_CALLBACK (on_query_tooltip), self);

  g_signal_connect_swapped (self->document, "breakpoints-changed", G_CALLBACK (forget_breakpoints),
                            self);
  g_signal_connect_swapped (self->document, "changed", G_CALLBACK (forget_breakpoints), self);
}
