/* The window's actions for running, debugging and choosing the machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "core/machine-list.h"
#include "ui/debugger/prompts.h"
#include "ui/util/widgets.h"
#include "ui/window-private.h"

static GSimpleAction *
get_action (B32Window *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

/* An action is enabled while commands are on their way, so that quick keys are never lost. */
static void
update_run_actions (B32Window *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  gboolean is_unsure = !b32_runner_is_settled (b32_debugger_get_runner (self->debugger));
  gboolean is_under_way = b32_debugger_is_active (self->debugger) ||
                          snapshot->status == B32_STATUS_PAUSED || snapshot->is_searching;
  gboolean has_past =
      snapshot->state->steps > snapshot->first_step || b32_debugger_is_active (self->debugger);

  g_simple_action_set_enabled (get_action (self, "stop"), is_unsure || is_under_way);
  g_simple_action_set_enabled (get_action (self, "step-back"), is_unsure || has_past);
  g_simple_action_set_enabled (get_action (self, "run-back"), is_unsure || has_past);
  g_simple_action_set_state (get_action (self, "speed"),
                             g_variant_new_double (b32_debugger_get_speed (self->debugger)));
}

static void
update_machine_actions (B32Window *self)
{
  const B32Machine *machine = b32_document_get_machine (self->document);
  gboolean is_classic = machine->has_classic && b32_document_get_options (self->document)->classic;

  g_simple_action_set_state (get_action (self, "machine"), g_variant_new_string (machine->id));
  g_simple_action_set_state (get_action (self, "classic"), g_variant_new_boolean (is_classic));
  g_simple_action_set_enabled (get_action (self, "classic"), machine->has_classic);
  g_simple_action_set_enabled (get_action (self, "origin"), machine->has_origin);
  g_simple_action_set_enabled (get_action (self, "cycle-limit"), machine->has_cycles);
}

static void
on_command_given (B32Window *self)
{
  if (b32_debugger_get_snapshot (self->debugger) != NULL)
    update_run_actions (self);
}

static void
on_refused (B32Window *self)
{
  const B32Program *program = b32_document_assemble (self->document);
  g_autofree char *text = g_strdup_printf (
      ngettext ("The program has %u error to mend before it can run",
                "The program has %u errors to mend before it can run", program->n_errors),
      program->n_errors);

  b32_widget_show_toast (self, "%s", text);
  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *problem = g_ptr_array_index (program->diagnostics, i);

      if (problem->severity == B32_SEVERITY_ERROR)
        {
          b32_editor_go_to (self->editor, problem->range.line, problem->range.column);
          break;
        }
    }
}

static void
activate_assemble (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32Window *self = user_data;
  const B32Program *program;
  g_autofree char *text = NULL;
  guint size = 0;

  b32_editor_end_typing (self->editor);
  program = b32_document_assemble (self->document);
  if (program->n_errors > 0)
    {
      on_refused (self);
      return;
    }

  if (program->machine->code_in_data)
    {
      size = program->image->len;
      text = g_strdup_printf (ngettext ("Assembled %u byte", "Assembled %u bytes", size), size);
    }
  else
    {
      for (guint i = 0; i < program->lines->len; i++)
        size += g_array_index (program->lines, B32Line, i).is_code ? 1 : 0;
      text = g_strdup_printf (
          ngettext ("Assembled %u instruction", "Assembled %u instructions", size), size);
    }

  b32_widget_show_toast (self, "%s", text);
}

/* The actions that are one command to the debugger or to its runner. */
static const struct
{
  const char *name;
  void (*debugger_command) (B32Debugger *debugger);
  B32Runner *(*get_runner) (B32Debugger *debugger);
  void (*runner_command) (B32Runner *runner);
} commands[] = {
  { "run", b32_debugger_run },
  { "restart", b32_debugger_restart },
  { "stop", b32_debugger_stop },
  { "pause", NULL, b32_debugger_get_runner, b32_runner_pause },
  { "step", NULL, b32_debugger_prepare_step, b32_runner_step },
  { "step-over", NULL, b32_debugger_prepare_step, b32_runner_step_over },
  { "step-out", NULL, b32_debugger_prepare_step, b32_runner_step_out },
  { "step-back", NULL, b32_debugger_prepare_travel, b32_runner_step_back },
  { "run-back", NULL, b32_debugger_prepare_travel, b32_runner_run_back },
};

static void
activate_command (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32Window *self = user_data;
  gsize i = 0;
  B32Runner *runner;

  while (!g_str_equal (commands[i].name, g_action_get_name (G_ACTION (action))))
    i++;

  b32_editor_end_typing (self->editor);
  if (commands[i].debugger_command != NULL)
    commands[i].debugger_command (self->debugger);
  else if ((runner = commands[i].get_runner (self->debugger)) != NULL)
    commands[i].runner_command (runner);
  on_command_given (self);
}

static void
activate_run_to_cursor (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32Window *self = user_data;
  guint line = b32_editor_get_cursor_line (self->editor);

  b32_editor_end_typing (self->editor);
  if (!b32_debugger_run_to_line (self->debugger, line))
    b32_widget_show_toast (self, _ ("There is no instruction at or after the cursor"));
  on_command_given (self);
}

static void
activate_seek (GSimpleAction *action, GVariant *step, gpointer user_data)
{
  B32Window *self = user_data;
  B32Runner *runner = b32_debugger_prepare_travel (self->debugger);

  if (runner != NULL)
    b32_runner_seek (runner, g_variant_get_uint64 (step));
  on_command_given (self);
}

static gboolean
get_cells (B32Window *self, GVariant *range, guint32 *first, guint32 *n_cells)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);

  g_variant_get (range, "(uu)", first, n_cells);
  return snapshot != NULL && *n_cells > 0 &&
         (guint64) *first + *n_cells <= snapshot->program->machine->data_size;
}

static void
activate_who_wrote (GSimpleAction *action, GVariant *range, gpointer user_data)
{
  B32Window *self = user_data;
  guint32 first;
  guint32 n_cells;

  if (get_cells (self, range, &first, &n_cells))
    b32_debugger_find_writer (self->debugger, first, n_cells);
  on_command_given (self);
}

static void
activate_watch (GSimpleAction *action, GVariant *range, gpointer user_data)
{
  B32Window *self = user_data;
  guint32 first;
  guint32 n_cells;

  if (!get_cells (self, range, &first, &n_cells))
    return;

  b32_stops_watch (b32_debugger_get_stops (self->debugger),
                   b32_debugger_get_snapshot (self->debugger)->program, first, n_cells);
  b32_widget_show_toast (self, _ ("The program will pause when it writes there"));
}

static void
activate_show_memory (GSimpleAction *action, GVariant *address, gpointer self)
{
  b32_drawer_show_memory (B32_WINDOW (self)->drawer, g_variant_get_uint32 (address));
}

static void
activate_show_line (GSimpleAction *action, GVariant *line, gpointer self)
{
  b32_editor_go_to (B32_WINDOW (self)->editor, g_variant_get_uint32 (line), 0);
}

static void
activate_show_problems (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32Window *self = user_data;

  b32_editor_end_typing (self->editor);
  if (b32_editor_count_problems (self->editor) > 0)
    b32_problems_focus (self->problems);
}

static void
activate_edit_condition (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32Window *self = user_data;

  b32_prompt_condition (user_data, self->debugger, b32_editor_get_cursor_line (self->editor));
}

static const struct
{
  const char *name;
  void (*ask) (GtkWidget *parent, B32Debugger *debugger);
} prompts[] = {
  { "origin", b32_prompt_origin },
  { "cycle-limit", b32_prompt_cycle_limit },
  { "other-speed", b32_prompt_speed },
  { "go-to-step", b32_prompt_step },
};

static void
activate_prompt (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32Window *self = user_data;

  for (gsize i = 0; i < G_N_ELEMENTS (prompts); i++)
    if (g_str_equal (prompts[i].name, g_action_get_name (G_ACTION (action))) &&
        b32_debugger_get_snapshot (self->debugger) != NULL)
      prompts[i].ask (user_data, self->debugger);
}

static void
change_speed (GSimpleAction *action, GVariant *state, gpointer self)
{
  double speed = g_variant_get_double (state);

  if (speed >= 0 && speed <= G_MAXINT)
    b32_debugger_set_speed (B32_WINDOW (self)->debugger, speed);
}

static void
change_heat (GSimpleAction *action, GVariant *state, gpointer self)
{
  g_simple_action_set_state (action, state);
  b32_runner_set_counting (b32_debugger_get_runner (B32_WINDOW (self)->debugger),
                           g_variant_get_boolean (state));
}

static void
change_machine (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  B32Window *self = user_data;
  const B32Machine *machine = b32_machine_find (g_variant_get_string (state, NULL));
  gboolean is_other = machine != b32_document_get_machine (self->document);

  if (machine == NULL)
    return;

  b32_document_set_machine (self->document, machine);
  if (is_other)
    b32_debugger_reset (self->debugger);
}

static void
change_classic (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  B32Window *self = user_data;
  B32Options options = *b32_document_get_options (self->document);

  options.classic = g_variant_get_boolean (state);
  b32_document_set_options (self->document, &options);
  update_machine_actions (self);
}

static void
activate_new (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_widget_activate_action (self, "app.new-program", "s",
                              b32_document_get_machine (B32_WINDOW (self)->document)->id);
}

static void
activate_open (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  b32_file_actions_choose_file (B32_WINDOW (self)->file_actions);
}

static void
activate_close (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_close (self);
}

void
b32_window_add_actions (B32Window *self)
{
  static const GActionEntry entries[] = {
    { "new", activate_new },
    { "open", activate_open },
    { "close", activate_close },
    { "assemble", activate_assemble },
    { "run-to-cursor", activate_run_to_cursor },
    { "seek", activate_seek, "t" },
    { "who-wrote", activate_who_wrote, "(uu)" },
    { "watch", activate_watch, "(uu)" },
    { "show-memory", activate_show_memory, "u" },
    { "show-line", activate_show_line, "u" },
    { "show-problems", activate_show_problems },
    { "edit-condition", activate_edit_condition },
    { "speed", NULL, "d", "0.0", change_speed },
    { "heat", NULL, NULL, "false", change_heat },
    { "machine", NULL, "s", "''", change_machine },
    { "classic", NULL, NULL, "false", change_classic },
  };
  GActionMap *map = G_ACTION_MAP (self);

  g_action_map_add_action_entries (map, entries, G_N_ELEMENTS (entries), self);
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    g_action_map_add_action_entries (map, &(GActionEntry){ commands[i].name, activate_command }, 1,
                                     self);
  for (gsize i = 0; i < G_N_ELEMENTS (prompts); i++)
    g_action_map_add_action_entries (map, &(GActionEntry){ prompts[i].name, activate_prompt }, 1,
                                     self);
  b32_editor_add_actions (self->editor, map);

  b32_debugger_follow (self->debugger, "changed", G_CALLBACK (update_run_actions), self);
  g_signal_connect_object (self->debugger, "refused", G_CALLBACK (on_refused), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->document, "program-changed", G_CALLBACK (update_machine_actions),
                           self, G_CONNECT_SWAPPED);
  update_machine_actions (self);
}
