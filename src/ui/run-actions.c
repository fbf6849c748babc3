/* A window's actions for running, debugging and choosing the machine, and what it says in reply.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/run-actions.h"

#include <glib/gi18n.h>

#include "core/machine-list.h"
#include "ui/debugger/run-summary.h"
#include "ui/dialogs/prompts.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

static GSimpleAction *
get_action (B32Window *window, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (window), name));
}

static void
on_speed_changed (B32Window *window)
{
  g_simple_action_set_state (
      get_action (window, "speed"),
      g_variant_new_double (b32_debugger_get_speed (b32_window_get_debugger (window))));
}

static void
on_program_changed (B32Window *window)
{
  B32Project *project = b32_window_get_project (window);
  const B32Machine *machine = b32_project_get_machine (project);
  gboolean is_classic = machine->has_classic && b32_project_get_options (project)->classic;

  g_simple_action_set_state (get_action (window, "machine"), g_variant_new_string (machine->id));
  g_simple_action_set_state (get_action (window, "classic"), g_variant_new_boolean (is_classic));
  g_simple_action_set_enabled (get_action (window, "classic"), machine->has_classic);
  g_simple_action_set_enabled (get_action (window, "origin"), machine->has_origin);
  g_simple_action_set_enabled (get_action (window, "cycle-limit"), machine->has_cycles);
}

/* It names the machine, since errors may mean that the wrong one was guessed. */
static void
on_refused (B32Window *window)
{
  const B32Program *program = b32_project_assemble (b32_window_get_project (window));

  b32_widget_show_toast (window,
                         /* Translators: %s is the name of a machine. */
                         ngettext ("The %s program has %u error to mend before it can run",
                                   "The %s program has %u errors to mend before it can run",
                                   program->n_errors),
                         program->machine->name, program->n_errors);

  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *problem = g_ptr_array_index (program->diagnostics, i);

      if (problem->severity == B32_SEVERITY_ERROR)
        {
          b32_editor_go_to (b32_window_get_editor (window), problem->range.line,
                            problem->range.column);
          break;
        }
    }
}

static void
on_stopped (B32Window *window, B32Debugger *debugger)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (debugger);
  g_autofree char *text = b32_format_stop_reason (debugger);
  int line = b32_debugger_find_line (debugger, snapshot->state->ip);

  if (text != NULL)
    b32_widget_show_toast (window, "%s", text);
  if (snapshot->reason == B32_REASON_WRITER && line >= 0)
    b32_editor_go_to (b32_window_get_editor (window), (guint) line, 0);
}

static void
activate_assemble (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const B32Program *program;
  guint size = 0;

  b32_editor_end_typing (b32_window_get_editor (window));
  program = b32_project_get_runnable (b32_window_get_project (window));
  if (program->n_errors > 0)
    on_refused (window);
  else if (program->machine->code_in_data)
    {
      size = program->image->len;
      b32_widget_show_toast (window, ngettext ("Assembled %u byte", "Assembled %u bytes", size),
                             size);
    }
  else
    {
      for (guint i = 0; i < program->lines->len; i++)
        size += g_array_index (program->lines, B32Line, i).is_code ? 1 : 0;
      b32_widget_show_toast (
          window, ngettext ("Assembled %u instruction", "Assembled %u instructions", size), size);
    }
}

static const struct
{
  const char *name;
  void (*run) (B32Debugger *debugger);
  const char *enabled_property; /* Of the debugger; NULL for always. */
} commands[] = {
  { "run", b32_debugger_run },
  { "restart", b32_debugger_restart },
  { "stop", b32_debugger_stop, "can-stop" },
  { "pause", b32_debugger_pause },
  { "step", b32_debugger_step },
  { "step-over", b32_debugger_step_over },
  { "step-out", b32_debugger_step_out },
  { "step-back", b32_debugger_step_back, "can-go-back" },
  { "run-back", b32_debugger_run_back, "can-go-back" },
};

static void
activate_command (B32Window *window, GVariant *parameter, GAction *action)
{
  b32_editor_end_typing (b32_window_get_editor (window));
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i].name, g_action_get_name (action)))
      commands[i].run (b32_window_get_debugger (window));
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
activate_prompt (B32Window *window, GVariant *parameter, GAction *action)
{
  B32Debugger *debugger = b32_window_get_debugger (window);

  for (gsize i = 0; i < G_N_ELEMENTS (prompts); i++)
    if (g_str_equal (prompts[i].name, g_action_get_name (action)) &&
        b32_debugger_get_snapshot (debugger) != NULL)
      prompts[i].ask (GTK_WIDGET (window), debugger);
}

static void
activate_run_to_cursor (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  B32Editor *editor = b32_window_get_editor (window);

  b32_editor_end_typing (editor);
  if (!b32_debugger_run_to_line (b32_window_get_debugger (window),
                                 b32_editor_get_cursor_line (editor)))
    b32_widget_show_toast (window, _ ("There is no instruction at or after the cursor"));
}

static void
activate_seek (GSimpleAction *action, GVariant *step, gpointer window)
{
  b32_debugger_seek (b32_window_get_debugger (window), g_variant_get_uint64 (step));
}

/* NULL if @range is not within the machine's memory. */
static const B32Snapshot *
get_cells (B32Window *window, GVariant *range, guint32 *first, guint32 *n_cells)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (b32_window_get_debugger (window));

  g_variant_get (range, "(uu)", first, n_cells);
  if (snapshot == NULL || *n_cells == 0 ||
      (guint64) *first + *n_cells > snapshot->program->machine->data_size)
    return NULL;
  return snapshot;
}

static void
activate_who_wrote (GSimpleAction *action, GVariant *range, gpointer window)
{
  guint32 first;
  guint32 n_cells;

  if (get_cells (window, range, &first, &n_cells) != NULL)
    b32_debugger_find_writer (b32_window_get_debugger (window), first, n_cells);
}

static void
activate_watch (GSimpleAction *action, GVariant *range, gpointer window)
{
  guint32 first;
  guint32 n_cells;
  const B32Snapshot *snapshot = get_cells (window, range, &first, &n_cells);

  if (snapshot == NULL)
    return;

  b32_breakpoint_manager_watch (b32_project_get_breakpoints (b32_window_get_project (window)),
                                snapshot->program, first, n_cells);
  b32_widget_show_toast (window, _ ("The program will pause when it writes there"));
}

static void
activate_edit_condition (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  b32_prompt_condition (window, b32_window_get_debugger (window),
                        b32_editor_get_cursor_line (b32_window_get_editor (window)));
}

static void
change_speed (GSimpleAction *action, GVariant *state, gpointer window)
{
  double speed = g_variant_get_double (state);

  if (speed >= 0 && speed <= G_MAXINT)
    b32_debugger_set_speed (b32_window_get_debugger (window), speed);
}

static void
change_machine (GSimpleAction *action, GVariant *state, gpointer window)
{
  B32Project *project = b32_window_get_project (window);
  const B32Machine *machine = b32_machine_find (g_variant_get_string (state, NULL));
  gboolean is_other = machine != b32_project_get_machine (project);

  if (machine == NULL)
    return;

  b32_project_set_machine (project, machine);
  if (is_other)
    b32_debugger_reset (b32_window_get_debugger (window));
}

static void
change_classic (GSimpleAction *action, GVariant *state, gpointer window)
{
  B32Options options = *b32_project_get_options (b32_window_get_project (window));

  options.classic = g_variant_get_boolean (state);
  b32_project_set_options (b32_window_get_project (window), &options);
}

void
b32_window_add_run_actions (B32Window *window)
{
  static const GActionEntry entries[] = {
    { "assemble", activate_assemble },
    { "run-to-cursor", activate_run_to_cursor },
    { "seek", activate_seek, "t" },
    { "who-wrote", activate_who_wrote, "(uu)" },
    { "watch", activate_watch, "(uu)" },
    { "edit-condition", activate_edit_condition },
    { "speed", NULL, "d", "0.0", change_speed },
    { "machine", NULL, "s", "''", change_machine },
    { "classic", NULL, NULL, "false", change_classic },
  };
  g_autoptr (GPropertyAction) heat = NULL;
  B32Debugger *debugger;

  g_return_if_fail (B32_IS_WINDOW (window));

  debugger = b32_window_get_debugger (window);
  heat = g_property_action_new ("heat", debugger, "counting");
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (heat));
  g_action_map_add_action_entries (G_ACTION_MAP (window), entries, G_N_ELEMENTS (entries), window);
  for (gsize i = 0; i < G_N_ELEMENTS (prompts); i++)
    b32_action_map_add (window, prompts[i].name, G_CALLBACK (activate_prompt), window);
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      GSimpleAction *action =
          b32_action_map_add (window, commands[i].name, G_CALLBACK (activate_command), window);
      GBinding *binding;

      if (commands[i].enabled_property == NULL)
        continue;

      /* D-Bus holds the actions a little longer than their window lives, and GTK would report a
       * change in that time to the window that has gone. */
      binding = g_object_bind_property (debugger, commands[i].enabled_property, action, "enabled",
                                        G_BINDING_SYNC_CREATE);
      B32_CONNECT (window, "unrealize", g_binding_unbind, binding);
    }

  B32_CONNECT (debugger, "notify::speed", on_speed_changed, window);
  B32_CONNECT (debugger, "refused", on_refused, window);
  B32_CONNECT (debugger, "stopped", on_stopped, window);
  B32_CONNECT (b32_window_get_project (window), "notify::program", on_program_changed, window);
  on_speed_changed (window);
  on_program_changed (window);
}
