extends: common.yaml
