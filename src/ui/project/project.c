/* Keeps a project's program and machine up with its text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/project.h"

#include "core/machine-list.h"
#include "ui/project/assembly-job.h"
#include "ui/util/object.h"

#define ASSEMBLY_DELAY_MS 100

struct _B32Project
{
  GObject parent_instance;

  B32Document *document;
  B32BreakpointManager *breakpoints;

  const B32Machine *machine;
  gboolean machine_is_guessed;
  B32Options options;

  B32Program *program;
  guint assembly_timer;   /* Set while an edit waits to be assembled. */
  GCancellable *assembly; /* Set while a thread is assembling. */

  /* An opened executable, and the text that it was shown as. */
  B32Program *executable;
  char *disassembly;
};

G_DEFINE_FINAL_TYPE (B32Project, b32_project, G_TYPE_OBJECT)

enum
{
  PROP_DOCUMENT = 1,
  PROP_BREAKPOINTS,
  PROP_MACHINE,
  PROP_MACHINE_IS_GUESSED,
  PROP_PROGRAM,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

static void
cancel_assembly (B32Project *self)
{
  g_clear_handle_id (&self->assembly_timer, g_source_remove);
  g_cancellable_cancel (self->assembly);
  g_clear_object (&self->assembly);
}

static void
use_machine (B32Project *self, const B32Machine *machine, gboolean is_guessed)
{
  if (is_guessed != self->machine_is_guessed)
    {
      self->machine_is_guessed = is_guessed;
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MACHINE_IS_GUESSED]);
    }
  if (machine != self->machine)
    {
      self->machine = machine;
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MACHINE]);
    }
}

/* Takes @program. */
static void
set_program (B32Project *self, B32Program *program)
{
  g_autoptr (B32Program) old = self->program;

  cancel_assembly (self);
  self->program = program;
  b32_breakpoint_manager_set_program (self->breakpoints, program);
  use_machine (self, program->machine, self->machine_is_guessed);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_PROGRAM]);
}

static void
assemble_now (B32Project *self)
{
  g_autofree char *text = b32_document_get_text (self->document);

  set_program (self, b32_assemble_for_editor (text, self->machine, &self->options,
                                              self->machine_is_guessed));
}

/* An edit, a new machine and the project's end all cancel the job, which then gives NULL. */
static void
on_assembled (GObject *source, GAsyncResult *result, gpointer self)
{
  B32Program *program = b32_assemble_for_editor_finish (result);

  if (program != NULL)
    set_program (self, program);
}

static void
start_assembly (gpointer user_data)
{
  B32Project *self = user_data;

  self->assembly_timer = 0;
  self->assembly = g_cancellable_new ();
  b32_assemble_for_editor_async (b32_document_get_text (self->document), self->machine,
                                 &self->options, self->machine_is_guessed, self->assembly,
                                 on_assembled, self);
}

static void
queue_assembly (B32Project *self)
{
  cancel_assembly (self);
  self->assembly_timer = g_timeout_add_once (ASSEMBLY_DELAY_MS, start_assembly, self);
}

/* @loaded may be NULL, or a source. */
static void
set_executable (B32Project *self, const B32Loaded *loaded)
{
  g_clear_pointer (&self->executable, b32_program_unref);
  g_clear_pointer (&self->disassembly, g_free);
  if (loaded != NULL && loaded->executable != NULL)
    {
      self->executable = b32_program_ref (loaded->executable);
      self->disassembly = g_strdup (loaded->text);
    }
}

void
b32_project_set_untitled (B32Project *self, const B32Machine *machine, const char *name,
                          const char *text)
{
  g_return_if_fail (B32_IS_PROJECT (self));
  g_return_if_fail (machine != NULL);

  self->options = (B32Options){ 0 };
  set_executable (self, NULL);
  b32_document_set_untitled (self->document, name, text);
  use_machine (self, machine, name != NULL || machine == b32_machine_list ()[0]);
  assemble_now (self);
}

void
b32_project_load (B32Project *self, const B32FileContents *contents)
{
  g_return_if_fail (B32_IS_PROJECT (self));
  g_return_if_fail (contents != NULL && contents->loaded != NULL);

  self->options = (B32Options){ 0 };
  set_executable (self, contents->loaded);
  b32_document_load (self->document, contents);
  use_machine (self, contents->loaded->machine, contents->loaded->machine_is_guessed);
  assemble_now (self);
}

void
b32_project_reload (B32Project *self, const B32FileContents *contents)
{
  g_return_if_fail (B32_IS_PROJECT (self));
  g_return_if_fail (contents != NULL && contents->loaded != NULL);

  set_executable (self, contents->loaded);
  b32_document_reload (self->document, contents);
  use_machine (self, contents->loaded->machine, contents->loaded->machine_is_guessed);
  assemble_now (self);
}

B32Draft *
b32_project_to_draft (B32Project *self)
{
  B32Draft *draft;

  g_return_val_if_fail (B32_IS_PROJECT (self), NULL);

  draft = g_new0 (B32Draft, 1);
  b32_document_fill_draft (self->document, draft);
  draft->machine = g_strdup (self->machine->id);
  draft->machine_is_guessed = self->machine_is_guessed;
  draft->options = self->options;
  return draft;
}

B32Document *
b32_project_get_document (B32Project *self)
{
  g_return_val_if_fail (B32_IS_PROJECT (self), NULL);

  return self->document;
}

B32BreakpointManager *
b32_project_get_breakpoints (B32Project *self)
{
  g_return_val_if_fail (B32_IS_PROJECT (self), NULL);

  return self->breakpoints;
}

const B32Machine *
b32_project_get_machine (B32Project *self)
{
  g_return_val_if_fail (B32_IS_PROJECT (self), NULL);

  return self->machine;
}

gboolean
b32_project_get_machine_is_guessed (B32Project *self)
{
  g_return_val_if_fail (B32_IS_PROJECT (self), FALSE);

  return self->machine_is_guessed;
}

void
b32_project_set_machine (B32Project *self, const B32Machine *machine)
{
  gboolean is_other;

  g_return_if_fail (B32_IS_PROJECT (self));
  g_return_if_fail (machine != NULL);

  is_other = machine != self->machine;
  if (is_other)
    set_executable (self, NULL);
  use_machine (self, machine, FALSE);
  if (is_other || !b32_project_is_current (self))
    assemble_now (self);
}

const B32Options *
b32_project_get_options (B32Project *self)
{
  g_return_val_if_fail (B32_IS_PROJECT (self), NULL);

  return &self->options;
}

void
b32_project_set_options (B32Project *self, const B32Options *options)
{
  g_return_if_fail (B32_IS_PROJECT (self));
  g_return_if_fail (options != NULL);

  if (options->has_origin == self->options.has_origin && options->origin == self->options.origin &&
      options->classic == self->options.classic)
    return;

  self->options = *options;
  set_executable (self, NULL);
  assemble_now (self);
}

B32Program *
b32_project_get_program (B32Project *self)
{
  g_return_val_if_fail (B32_IS_PROJECT (self), NULL);

  return self->program;
}

gboolean
b32_project_is_current (B32Project *self)
{
  g_return_val_if_fail (B32_IS_PROJECT (self), FALSE);

  return self->assembly_timer == 0 && self->assembly == NULL;
}

B32Program *
b32_project_assemble (B32Project *self)
{
  g_return_val_if_fail (B32_IS_PROJECT (self), NULL);

  if (!b32_project_is_current (self))
    assemble_now (self);
  return self->program;
}

B32Program *
b32_project_get_runnable (B32Project *self)
{
  g_autofree char *text = NULL;

  g_return_val_if_fail (B32_IS_PROJECT (self), NULL);

  b32_project_assemble (self);
  if (self->executable == NULL)
    return self->program;

  text = b32_document_get_text (self->document);
  return g_str_equal (text, self->disassembly) ? self->executable : self->program;
}

static void
b32_project_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  B32Project *self = B32_PROJECT (object);

  switch (id)
    {
    case PROP_DOCUMENT:
      g_value_set_object (value, self->document);
      break;
    case PROP_BREAKPOINTS:
      g_value_set_object (value, self->breakpoints);
      break;
    case PROP_MACHINE:
      g_value_set_pointer (value, (gpointer) self->machine);
      break;
    case PROP_MACHINE_IS_GUESSED:
      g_value_set_boolean (value, self->machine_is_guessed);
      break;
    case PROP_PROGRAM:
      g_value_set_pointer (value, self->program);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
b32_project_finalize (GObject *object)
{
  B32Project *self = B32_PROJECT (object);

  cancel_assembly (self);
  set_executable (self, NULL);
  b32_program_unref (self->program);
  g_object_unref (self->breakpoints);
  g_object_unref (self->document);

  G_OBJECT_CLASS (b32_project_parent_class)->finalize (object);
}

static void
b32_project_class_init (B32ProjectClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_project_get_property;
  object_class->finalize = b32_project_finalize;

  properties[PROP_DOCUMENT] =
      g_param_spec_object ("document", NULL, NULL, B32_TYPE_DOCUMENT, B32_PARAM_READABLE);
  properties[PROP_BREAKPOINTS] = g_param_spec_object (
      "breakpoints", NULL, NULL, B32_TYPE_BREAKPOINT_MANAGER, B32_PARAM_READABLE);
  properties[PROP_MACHINE] = g_param_spec_pointer ("machine", NULL, NULL, B32_PARAM_READABLE);
  properties[PROP_MACHINE_IS_GUESSED] =
      g_param_spec_boolean ("machine-is-guessed", NULL, NULL, TRUE, B32_PARAM_READABLE);
  properties[PROP_PROGRAM] = g_param_spec_pointer ("program", NULL, NULL, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  g_signal_new ("draft-failed", B32_TYPE_PROJECT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
b32_project_init (B32Project *self)
{
  self->document = g_object_new (B32_TYPE_DOCUMENT, NULL);
  self->breakpoints = b32_breakpoint_manager_new (self->document);
  self->machine = b32_machine_list ()[0];
  self->machine_is_guessed = TRUE;

  B32_CONNECT (self->document, "changed", queue_assembly, self);
  assemble_now (self);
}

B32Project *
b32_project_new (void)
{
  return g_object_new (B32_TYPE_PROJECT, NULL);
}

B32Project *
b32_project_new_from_draft (const B32Draft *draft)
{
  const B32Machine *machine;
  B32Project *self;

  g_return_val_if_fail (draft != NULL, NULL);

  machine = draft->machine != NULL ? b32_machine_find (draft->machine) : NULL;
  self = b32_project_new ();
  self->options = draft->options;
  b32_document_restore (self->document, draft);
  use_machine (self, machine != NULL ? machine : b32_machine_for_text (draft->text),
               draft->machine_is_guessed || machine == NULL);
  assemble_now (self);
  return self;
}
