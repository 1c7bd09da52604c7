# keeper.sh PG_CTL FOLDER: when standard input ends, stops the servers in FOLDER and removes it.
# The input ends however the tests do, even by SIGKILL, which no handler of theirs could catch.
trap '' HUP INT TERM
read -r _
for data in "$2"/*/; do
  if [ -f "$data/postmaster.pid" ]; then "$1" stop --pgdata "$data" --mode immediate; fi
done
rm -rf "$2"
