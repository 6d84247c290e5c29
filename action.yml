name: bibsite
description: Builds a publication website from the .bib files of a repository. Run actions/checkout first, with fetch-depth 0.

inputs:
  folder:
    description: The folder that holds bibsite.config.yaml and bib/.
    default: .
  out:
    description: The folder to build the site in, relative to the top of the repository.
    default: _site
  pages:
    description: Whether to upload the site for GitHub Pages. With false, later steps find the site in the "out" folder.
    default: "true"
  accept_loss:
    description: With true, the site is built even if many of its works have been removed.
    default: "false"

runs:
  using: composite
  steps:
    # This step is first because a nested action can change github.action_repository.
    - name: Choose the bibsite to build with
      id: plan
      shell: bash
      working-directory: ${{ inputs.folder }}
      env:
        ACTION_PATH: ${{ github.action_path }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
        IS_FORK: ${{ github.event.repository.fork }}
      run: |
        stop() { echo "::error::$1"; printf '## The site was not built\n\n%s\n' "$1" >> "$GITHUB_STEP_SUMMARY"; exit 1; }
        output() { echo "$1=$2" >> "$GITHUB_OUTPUT"; }
        checksum() { { find "$@" -type f 2>/dev/null || true; } | sort | git hash-object --stdin-paths | git hash-object --stdin; }

        [ "$(git rev-parse --is-shallow-repository)" = false ] ||
          stop 'bibsite needs the branch that holds its snapshot. Run actions/checkout before it, with "fetch-depth: 0".'
        folder=$(git rev-parse --show-prefix)
        output folder "${folder%/}"

        # The site's editor needs the action's address to write the workflow of a new site.
        if [ -n "$ACTION_REPOSITORY" ] && [ -n "$ACTION_REF" ]; then
          output address "$ACTION_REPOSITORY@$ACTION_REF"
        elif [ "$ACTION_PATH" -ef "$GITHUB_WORKSPACE" ] && [ "$IS_FORK" = false ]; then
          output address "$GITHUB_REPOSITORY@$GITHUB_REF_NAME"
        fi

        # Use the bibsite that the site's package.json names. If it names none, compile the action's own source.
        if [ -f package.json ] && jq -e '.dependencies.bibsite // .devDependencies.bibsite' package.json > /dev/null; then
          output command "$PWD/node_modules/bibsite/dist/bibsite.cjs"
          output checksum "$(checksum "$PWD"/{package.json,package-lock.json} "$PWD"/{vendor,bibsite-package}/bibsite-*.tgz)"
        elif [ -f "$ACTION_PATH/scripts/compile.mjs" ]; then
          cd "$ACTION_PATH"
          output command "$PWD/dist/bibsite.cjs"
          output compiled "$PWD/dist"
          output checksum "$(checksum "$PWD"/{package.json,package-lock.json,src,scripts,templates,static,styles,starter,words})"
        else
          stop 'package.json is missing or damaged, or does not name bibsite. Restore it from the history of the repository.'
        fi
        output home "$PWD"

    - uses: actions/setup-node@v7
      with:
        node-version: 24
        package-manager-cache: false
    - id: pages
      if: inputs.pages == 'true' && github.event_name != 'pull_request'
      uses: actions/configure-pages@v6
    - name: Explain how to turn on GitHub Pages
      if: failure() && steps.pages.outcome == 'failure'
      shell: bash
      run: |
        cat >> "$GITHUB_STEP_SUMMARY" <<END
        ## The site was not built

        GitHub Pages seems to be off. Under [Settings > Pages]($GITHUB_SERVER_URL/$GITHUB_REPOSITORY/settings/pages), set
        Source to "GitHub Actions". Then come back to this page, and press "Re-run jobs".
        END

    - id: installed
      uses: actions/cache/restore@v5
      with:
        path: |
          ${{ steps.plan.outputs.home }}/node_modules
          ${{ steps.plan.outputs.compiled }}
        key: bibsite-program-${{ runner.os }}-${{ runner.arch }}-${{ steps.plan.outputs.checksum }}
    - name: Install
      if: steps.installed.outputs.cache-hit != 'true'
      shell: bash
      working-directory: ${{ steps.plan.outputs.home }}
      run: |
        if [ -f package-lock.json ]; then npm ci; else npm install; fi || {
          printf '## The site was not built\n\nnpm could not install bibsite. The log of this run says why. If the network failed, press "Re-run jobs".\n' >> "$GITHUB_STEP_SUMMARY"
          exit 1
        }
    - if: steps.installed.outputs.cache-hit != 'true' && github.event_name != 'pull_request'
      uses: actions/cache/save@v5
      with:
        path: |
          ${{ steps.plan.outputs.home }}/node_modules
          ${{ steps.plan.outputs.compiled }}
        key: ${{ steps.installed.outputs.cache-primary-key }}

    # Cache the replies of servers and metadata services, so that later runs make fewer requests.
    - id: answers
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/bibsite/cache
        key: bibsite-answers-${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: bibsite-answers-
    - name: Build
      id: build
      shell: bash
      working-directory: ${{ inputs.folder }}
      env:
        COMMAND: ${{ steps.plan.outputs.command }}
        OUT: ${{ inputs.out }}
        ACCEPT_LOSS: ${{ inputs.accept_loss }}
        BIBSITE_ANNOTATIONS: github
        # A url in the config overrides this address.
        BIBSITE_DEFAULT_URL: ${{ steps.pages.outputs.base_url }}
        BIBSITE_PULL_REQUEST: ${{ github.event.pull_request.number }}
        # The site's editor uses these values to save changes to the repository.
        BIBSITE_REPOSITORY: ${{ github.repository }}
        BIBSITE_BRANCH: ${{ github.ref_name }}
        BIBSITE_FOLDER: ${{ steps.plan.outputs.folder }}
        BIBSITE_ACTION: ${{ steps.plan.outputs.address }}
      run: |
        work=$RUNNER_TEMP/bibsite
        build() { node "$COMMAND" build --cache-dir "$work/cache" --snapshot "$work/snapshot.json" "$@"; }

        mkdir -p "$work/cache"
        if git cat-file -e origin/bibsite-snapshot:snapshot.json 2>/dev/null; then
          git show origin/bibsite-snapshot:snapshot.json > "$work/snapshot.json"
        fi

        if [ -n "$BIBSITE_PULL_REQUEST" ]; then
          # HEAD is the merge of the pull request into its base branch. The base is built first, so that the summary
          # shows only what the pull request changes. If the base cannot be built, the summary compares with the
          # published site.
          (
            GIT_LFS_SKIP_SMUDGE=1 git worktree add --detach "$work/base" HEAD^ &&
              cd "$work/base/$BIBSITE_FOLDER" &&
              GITHUB_STEP_SUMMARY=$work/base.md build --out "$work/base-site" --no-strict --accept-loss
          ) > /dev/null 2>&1 || true
          set -- --no-strict
        fi
        if [ "$ACCEPT_LOSS" = true ]; then set -- "$@" --accept-loss; fi
        build --out "$GITHUB_WORKSPACE/$OUT" "$@"
    - if: github.event_name != 'pull_request'
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/bibsite/cache
        key: ${{ steps.answers.outputs.cache-primary-key }}

    - if: inputs.pages == 'true' && github.event_name != 'pull_request'
      uses: actions/upload-artifact@v7
      with:
        name: snapshot
        path: ${{ runner.temp }}/bibsite/snapshot.json
        overwrite: true
    - if: inputs.pages == 'true' && github.event_name != 'pull_request'
      uses: actions/upload-pages-artifact@v5
      with:
        path: ${{ inputs.out }}
