# Completion for bash and zsh: source this file, with ugm on the PATH.
eval "$(ugm completion)"
