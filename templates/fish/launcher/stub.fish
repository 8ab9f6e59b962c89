# Hooks __LAUNCHER__ on its first TAB. __MARK__
functions -q tw_launch; or source __HOME__/complete.fish
tw_take_over __LAUNCHER__
