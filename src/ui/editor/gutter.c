/* What the gutter shows for each line, its tooltips and its clicks.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/gutter.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/editor/describe.h"
#include "ui/editor/gutter-column.h"
#include "ui/util/object.h"

struct _B32Gutter
{
  GObject parent_instance;

  GtkTextView *view;
  B32Project *project;
  B32ProblemList *problems;
  GtkWidget *signs;
  GtkWidget *addresses;

  GArray *line_counts;
  B32LineMap *line_map;
  guint64 highest_count;
};

G_DEFINE_FINAL_TYPE (B32Gutter, b32_gutter, G_TYPE_OBJECT)

static guint edit_condition_signal;

void
b32_gutter_set_line_counts (B32Gutter *self, GArray *counts, B32LineMap *line_map)
{
  g_autoptr (GArray) previous = NULL;

  g_return_if_fail (B32_IS_GUTTER (self));

  previous = self->line_counts;
  if (counts == NULL && previous == NULL)
    return;

  self->line_counts = counts != NULL ? g_array_ref (counts) : NULL;
  g_set_object (&self->line_map, line_map);
  self->highest_count = 0;
  for (guint i = 0; counts != NULL && i < counts->len; i++)
    self->highest_count = MAX (self->highest_count, g_array_index (counts, guint64, i));
  gtk_widget_queue_draw (self->addresses);
}

static guint64
get_count (B32Gutter *self, guint line)
{
  int original = self->line_counts != NULL ? b32_line_map_to_original (self->line_map, line) : -1;

  if (original < 0 || (guint) original >= self->line_counts->len)
    return 0;
  return g_array_index (self->line_counts, guint64, original);
}

static void
get_signs (gpointer data, guint line, B32GutterLine *result)
{
  B32Gutter *self = data;
  const GPtrArray *diagnostics = b32_problem_list_get_diagnostics (self->problems);

  *result =
      (B32GutterLine){ .marker = b32_source_view_get_marker (B32_SOURCE_VIEW (self->view), line) };

  result->breakpoint =
      b32_breakpoint_manager_lookup (b32_project_get_breakpoints (self->project), line);
  for (guint i = 0; i < diagnostics->len; i++)
    {
      const B32Diagnostic *problem = diagnostics->pdata[i];

      if (problem->range.line == line &&
          (result->problem == NULL || problem->severity > result->problem->severity))
        result->problem = problem;
    }
}

static void
get_address (gpointer data, guint line, B32GutterLine *result)
{
  B32Gutter *self = data;
  const B32Program *program = b32_project_get_program (self->project);
  const B32Line *entry = b32_program_get_line (program, B32_MAIN_SOURCE, line);

  *result = (B32GutterLine){ .count = get_count (self, line) };
  /* Loops within loops run so much more than the rest that a linear scale would show only them. */
  if (result->count > 0)
    result->heat = log1p ((double) result->count) / log1p ((double) self->highest_count);

  if (entry != NULL)
    {
      g_autofree char *text = b32_machine_format_address (program->machine, entry->address);

      g_strlcpy (result->address, text, sizeof result->address);
    }
}

/* The line at a height in the gutter, or -1 below the last. */
static int
find_line (B32Gutter *self, int y)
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
describe_line (B32Gutter *self, guint line)
{
  const GPtrArray *diagnostics = b32_problem_list_get_diagnostics (self->problems);
  g_autoptr (GString) text = g_string_new (NULL);
  B32GutterLine signs;
  B32GutterLine address;

  get_signs (self, line, &signs);
  get_address (self, line, &address);

  for (guint i = 0; i < diagnostics->len; i++)
    if (((const B32Diagnostic *) diagnostics->pdata[i])->range.line == line)
      {
        g_autofree char *problem = b32_describe_diagnostic (diagnostics->pdata[i]);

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
  else if (b32_breakpoint_get_condition (signs.breakpoint) == NULL)
    g_string_append (text, _ ("Breakpoint; right-click to give it a condition"));
  else
    /* Translators: %s is a condition, such as "A > 3". */
    g_string_append_printf (text, _ ("Breakpoint when %s"),
                            b32_breakpoint_get_condition (signs.breakpoint));
  return g_strdup (g_strchomp (text->str));
}

static gboolean
on_query_tooltip (B32Gutter *self, int x, int y, gboolean from_keyboard, GtkTooltip *tooltip)
{
  int line = find_line (self, y);
  g_autofree char *text = line >= 0 ? describe_line (self, (guint) line) : NULL;

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL;
}

static void
on_pressed (B32Gutter *self, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button (gesture);
  int line = find_line (self, (int) y);

  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  if (line >= 0 && button == GDK_BUTTON_PRIMARY)
    b32_breakpoint_manager_toggle (b32_project_get_breakpoints (self->project), (guint) line);
  else if (line >= 0 && button == GDK_BUTTON_SECONDARY)
    g_signal_emit (self, edit_condition_signal, 0, (guint) line);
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

/* In GtkSourceView 5.6 a view that has been drawn is never finalized. Each renderer, the line
 * numbers' too, holds a reference to it. So does the gutter's record of the lines that it drew
 * last, which it drops only when it is next drawn. */
static void
release_view (GtkSourceGutter *gutter)
{
  g_autoptr (GtkSnapshot) snapshot = gtk_snapshot_new ();
  GtkWidget *renderer;

  while ((renderer = gtk_widget_get_first_child (GTK_WIDGET (gutter))) != NULL)
    gtk_source_gutter_remove (gutter, GTK_SOURCE_GUTTER_RENDERER (renderer));
  GTK_WIDGET_GET_CLASS (gutter)->snapshot (GTK_WIDGET (gutter), snapshot);
}

static void
b32_gutter_finalize (GObject *object)
{
  B32Gutter *self = B32_GUTTER (object);

  release_view (gtk_source_view_get_gutter (GTK_SOURCE_VIEW (self->view), GTK_TEXT_WINDOW_LEFT));
  g_object_unref (self->project);
  g_object_unref (self->problems);
  g_clear_pointer (&self->line_counts, g_array_unref);
  g_clear_object (&self->line_map);

  G_OBJECT_CLASS (b32_gutter_parent_class)->finalize (object);
}

static void
b32_gutter_class_init (B32GutterClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = b32_gutter_finalize;

  edit_condition_signal = g_signal_new ("edit-condition", B32_TYPE_GUTTER, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
b32_gutter_init (B32Gutter *self)
{
  self->signs = b32_gutter_column_new (B32_GUTTER_SIGNS, get_signs, self);
  self->addresses = b32_gutter_column_new (B32_GUTTER_ADDRESSES, get_address, self);
}

B32Gutter *
b32_gutter_new (B32SourceView *view, B32Project *project, B32ProblemList *problems)
{
  GtkSourceGutter *gutter;
  GtkGesture *click;
  B32Gutter *self;

  g_return_val_if_fail (B32_IS_SOURCE_VIEW (view), NULL);
  g_return_val_if_fail (B32_IS_PROJECT (project) && B32_IS_PROBLEM_LIST (problems), NULL);

  self = g_object_new (B32_TYPE_GUTTER, NULL);
  self->view = GTK_TEXT_VIEW (view);
  self->project = g_object_ref (project);
  self->problems = g_object_ref (problems);

  gutter = gtk_source_view_get_gutter (GTK_SOURCE_VIEW (view), GTK_TEXT_WINDOW_LEFT);
  stop_tracking_pointer (GTK_WIDGET (gutter));
  gtk_source_gutter_insert (gutter, GTK_SOURCE_GUTTER_RENDERER (self->signs),
                            GTK_SOURCE_VIEW_GUTTER_POSITION_LINES - 1);
  gtk_source_gutter_insert (gutter, GTK_SOURCE_GUTTER_RENDERER (self->addresses),
                            GTK_SOURCE_VIEW_GUTTER_POSITION_LINES + 1);

  click = gtk_gesture_click_new ();
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (click), GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (gutter), GTK_EVENT_CONTROLLER (click));
  gtk_widget_set_has_tooltip (GTK_WIDGET (gutter), TRUE);

  B32_CONNECT (click, "pressed", on_pressed, self);
  B32_CONNECT (gutter, "query-tooltip", on_query_tooltip, self);
  B32_CONNECT (b32_project_get_breakpoints (project), "changed", gtk_widget_queue_draw,
               self->signs);
  B32_CONNECT (view, "notify::marker-line", gtk_widget_queue_draw, self->signs);
  B32_CONNECT (problems, "changed", gtk_widget_queue_draw, self->signs);
  B32_CONNECT (problems, "changed", gtk_widget_queue_draw, self->addresses);
  return self;
}
