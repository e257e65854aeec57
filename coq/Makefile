# Builds the plugin and the Coq files for the Coq on PATH. Sources are found by name, copied to
# $(BUILD) and compiled there by coq_makefile, so several Coq versions share one checkout.
#
#   make            the library, the examples, the benchmark's theories and the manual's files
#   make plugin     the plugin
#   make library    the plugin and the theories
#   make theories   the theories that load no plugin
#   make check      coqchk on everything
#   make install    the library and the benchmark's theories, into Coq's own folders or those that
#                   the environment variables SPECULAR_THEORIES and SPECULAR_PLUGINS name
#
# SPECULAR_WITHOUT may list words of OPTIONAL, below: those libraries count as absent.
#
# To use the result, put $(BUILD)/theories on COQPATH (ROCQPATH on Rocq 9) and $(BUILD)/plugin on
# OCAMLPATH. scripts/with-coq does both.

# Rocq 9 may come without the commands of the old name. Of `coqc` and `rocq`, the first on PATH counts.
ROCQ := $(shell IFS=:; for folder in $$PATH; do \
  test -x "$$folder/coqc" && break; test -x "$$folder/rocq" && echo yes && break; done)
COQC := $(if $(ROCQ),rocq compile,coqc)
COQTOP := $(if $(ROCQ),rocq repl,coqtop)
COQ_MAKEFILE := $(if $(ROCQ),rocq makefile,coq_makefile)
COQCHK := $(if $(ROCQ),rocq check,coqchk)

# A version is supported if it has a file here.
COMPAT := $(sort $(wildcard plugin/compat/v*.ml))
SUPPORTED := $(subst _,.,$(COMPAT:plugin/compat/v%.ml=%))
FULL_VERSION := $(shell $(COQC) --print-version)
MINOR_VERSION := $(shell echo '$(FULL_VERSION)' | sed -E 's/^([0-9]+\.[0-9]+).*/\1/')
ifeq ($(filter $(SUPPORTED),$(MINOR_VERSION)),)
$(error the Coq on PATH is $(or $(firstword $(FULL_VERSION)),missing); Specular needs one of the versions $(SUPPORTED))
endif
VERSION := $(patsubst 9.%,9,$(MINOR_VERSION))

BUILD = ../_build/$(VERSION)
# Warnings are errors, but not in a user's installation, whose Iris may be newer than ours.
STRICT = yes
RELEASE = $(firstword $(shell sed -n 's/^version = "\(.*\)"/\1/p' ../Cargo.toml))

RUNTIME := $(if $(filter 9,$(VERSION)),rocq-runtime,coq-core)
COQ_WARNINGS := $(if $(filter yes,$(STRICT)),+default,default)
ifeq ($(VERSION),9)
# `From Coq Require` is the one spelling that all versions accept.
COQ_WARNINGS := $(COQ_WARNINGS),-deprecated-from-Coq
endif
# Warning 40 forbids telling constructors apart by their type, which the plugin does throughout.
OCAML_WARNINGS := -w -40 -warn-error $(if $(filter yes,$(STRICT)),+a,-a)

GOAL := $(or $(MAKECMDGOALS),all)
PLUGIN_SOURCES := $(wildcard $(addprefix plugin/*.,ml mli mlg mlpack))
ifneq ($(and $(PLUGIN_SOURCES),$(filter-out theories,$(GOAL))),)
PLUGIN := $(PLUGIN_SOURCES) plugin/compat.ml plugin/META.coq-specular theories/Specular/Plugin.v
endif

# A file is left out if it needs a library that does not load. Each library is given as the word by
# which `Require` lines show it, and a small module of it to try.
OPTIONAL := stdpp=stdpp.options iris=iris.bi.notation heap_lang=iris.heap_lang.locations \
  AAC_tactics=AAC_tactics.Utils coqutil=coqutil.Map.Interface CFML=CFML.LibSepSimpl \
  VST=VST.msl.seplog floyd=VST.floyd.base
word_of = $(firstword $(subst =, ,$(1)))
module_of = $(lastword $(subst =, ,$(1)))
WANTED := $(filter-out $(addsuffix =%,$(SPECULAR_WITHOUT)),$(OPTIONAL))
# The level of this notation has to be Iris's, which Coq names when it refuses another.
reserve_pure = Reserved Notation \"'⌜' φ '⌝'\" (at level $(1), φ at level 200, format \"⌜ φ ⌝\").
# One run of the toplevel answers for all, since it goes on after an error.
LOADED := $(shell { echo 'Set Printing Width 1000.'; \
  for module in $(foreach library,$(WANTED),$(call module_of,$(library))); do \
    echo "Require $$module."; echo "Locate Library $$module."; \
  done; echo 'Require Import iris.bi.notation.'; echo "$(call reserve_pure,2)"; } | $(COQTOP) -q 2>&1 | \
  sed -n -e 's/ has been loaded from.*//p' -e 's/.*already defined at level \([0-9]*\).*/level=\1/p')
PURE_LEVEL := $(or $(patsubst level=%,%,$(filter level=%,$(LOADED))),$(if $(filter 8.16,$(VERSION)),1,0))
ABSENT := $(foreach library,$(OPTIONAL), \
  $(if $(filter $(call module_of,$(library)),$(LOADED)),,$(call word_of,$(library)))) $(if $(PLUGIN),,Plugin)
FOLDERS := $(wildcard $(if $(filter-out plugin,$(GOAL)),theories) $(if $(filter all check install,$(GOAL)),bench) \
  $(if $(filter all check,$(GOAL)),examples ../docs))
FOUND := $(if $(FOLDERS),$(sort $(shell find $(FOLDERS) -name '[A-Za-z]*.v')))
SOURCES := $(shell awk -v absent='$(ABSENT)' -f buildable.awk $(FOUND) </dev/null)

LIBRARY := theories/Specular
staged = $(patsubst ../docs/%,$(LIBRARY)/Docs/%,$(patsubst bench/%,$(LIBRARY)/Bench/%, \
  $(patsubst examples/%,$(LIBRARY)/Examples/%,$(patsubst theories/%,$(LIBRARY)/%,$(1)))))
FILES := $(PLUGIN) $(LIBRARY)/PureLevel.v $(call staged,$(SOURCES))

.PHONY: all plugin library theories check install prune FORCE
.DELETE_ON_ERROR:

# With `make -s`, VERBOSE takes the place of the line for each file by the command, which -s hides.
all plugin library theories: $(BUILD)/CoqMakefile $(addprefix $(BUILD)/,$(FILES))
ifneq ($(strip $(FILES)),)
	@$(MAKE) --no-print-directory -C $(BUILD) -f CoqMakefile OCAMLWARN='$(OCAML_WARNINGS)' \
	  CAMLPKGS='-package unix' $(if $(findstring s,$(firstword -$(MAKEFLAGS))),VERBOSE=1)
endif

check: all
	cd $(BUILD) && $(COQCHK) -silent -Q $(LIBRARY) Specular \
	  $(addprefix -norec ,$(subst /,.,$(patsubst theories/%.v,%,$(filter %.v,$(FILES)))))

# Both folders are filled under other names first, so a full disk leaves the old ones whole.
install: library
	@set -e; umask 022; cd $(BUILD); \
	theories="$${SPECULAR_THEORIES:-$$($(COQC) -where)/user-contrib}/Specular"; \
	plugin="$${SPECULAR_PLUGINS:-$$(ocamlfind printconf destdir)}/coq-specular"; \
	trap 'rm -rf "$$theories.new" "$$plugin.new"' EXIT; \
	for name in $(patsubst $(LIBRARY)/%.v,%,$(filter %.v,$(FILES))); do \
	  folder="$$theories.new/$$(dirname $$name)"; \
	  mkdir -p "$$folder"; \
	  install -m 644 $(LIBRARY)/$$name.v $(LIBRARY)/$$name.vo $(LIBRARY)/$$name.glob "$$folder"; \
	done; \
	mkdir -p "$$plugin.new"; \
	install -m 644 plugin/specular_plugin.cmxs "$$plugin.new"; \
	grep -v -e directory -e archive plugin/META.coq-specular >"$$plugin.new/META"; \
	for folder in "$$theories" "$$plugin"; do rm -rf "$$folder"; mv "$$folder.new" "$$folder"; done

$(BUILD)/CoqMakefile: $(BUILD)/_CoqProject $(BUILD)/coq-version | $(addprefix $(BUILD)/,$(FILES))
	@cd $(BUILD) && rm -f .CoqMakefile.d && $(COQ_MAKEFILE) -f _CoqProject -o CoqMakefile

replace_if_changed = if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(BUILD)/_CoqProject: prune $(BUILD)/coq-version
	@mkdir -p $(BUILD)/plugin $(BUILD)/$(LIBRARY)
	@printf '%s\n' '-Q $(LIBRARY) Specular' '-I plugin' '-arg -w -arg $(COQ_WARNINGS)' $(FILES) >$@.new
	@$(replace_if_changed)

# What a deleted source or another release of Coq left behind must not be loaded.
COMPILED := $(shell find $(BUILD)/$(LIBRARY) -name '*.v' 2>/dev/null)
DELETED := $(filter-out $(addprefix $(BUILD)/,$(LIBRARY)/Plugin.v $(LIBRARY)/PureLevel.v \
  $(call staged,$(shell find theories examples bench ../docs -name '*.v' 2>/dev/null))),$(COMPILED))
prune:
	@rm -f $(DELETED) $(DELETED:.v=.vo)

$(BUILD)/coq-version: FORCE
	@mkdir -p $(@D)
	@echo '$(FULL_VERSION)' | cmp -s - $@ || { rm -rf $(BUILD)/theories $(BUILD)/plugin; echo '$(FULL_VERSION)' >$@; }

define copy
$(BUILD)/$(2): $(1) $(BUILD)/coq-version
	@mkdir -p $$(@D) && cp $$< $$@
endef
$(foreach file,$(filter-out theories/VST.v,$(SOURCES)),$(eval $(call copy,$(file),$(strip $(call staged,$(file))))))
$(foreach file,$(PLUGIN_SOURCES),$(eval $(call copy,$(file),$(file))))

# VST's logic can be built without Floyd.
$(BUILD)/$(LIBRARY)/VST.v: theories/VST.v $(BUILD)/coq-version FORCE
	@mkdir -p $(@D)
	@sed '$(if $(filter floyd,$(ABSENT)),/only with floyd/d)' $< >$@.new
	@$(replace_if_changed)

$(BUILD)/plugin/compat.ml: plugin/compat/merge.awk $(COMPAT) $(BUILD)/coq-version
	@mkdir -p $(@D)
	@awk -v last=plugin/compat/v$(subst .,_,$(MINOR_VERSION)).ml -f $< $(COMPAT) >$@

$(BUILD)/plugin/META.coq-specular: Makefile $(BUILD)/coq-version
	@mkdir -p $(@D)
	@printf '%s\n' 'version = "$(RELEASE)"' 'package "plugin" (' '  directory = "."' \
	  '  requires = "$(RUNTIME).plugins.ltac unix"' \
	  '  archive(native) = "specular_plugin.cmxa"' '  plugin(native) = "specular_plugin.cmxs"' \
	  ')' 'directory = "."' >$@

$(BUILD)/$(LIBRARY)/Plugin.v: $(BUILD)/coq-version
	@mkdir -p $(@D)
	@echo 'Declare ML Module "coq-specular.plugin".' >$@

$(BUILD)/$(LIBRARY)/PureLevel.v: $(BUILD)/coq-version FORCE
	@mkdir -p $(@D)
	@echo "$(call reserve_pure,$(PURE_LEVEL))" >$@.new
	@$(replace_if_changed)
